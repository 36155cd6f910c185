midihorst_tests(import_tests LINKS test_main exports import play xml)
