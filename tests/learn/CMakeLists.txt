midihorst_tests(learn_tests LINKS test_main learn)
