midihorst_tests(perform_tests LINKS test_main perform)
