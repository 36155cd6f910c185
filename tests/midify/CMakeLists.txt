midihorst_tests(midify_tests LINKS test_main midify)
