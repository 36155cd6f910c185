midihorst_tests(common_tests LINKS test_main common)
