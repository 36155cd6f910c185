midihorst_tests(targets_tests LINKS test_main targets)
