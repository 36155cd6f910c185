midihorst_tests(xml_tests LINKS test_main xml)
