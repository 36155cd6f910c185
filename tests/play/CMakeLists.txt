midihorst_tests(play_tests LINKS test_main play)
