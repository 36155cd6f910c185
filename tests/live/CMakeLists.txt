midihorst_tests(live_tests LINKS test_main play PROPERTIES RESOURCE_LOCK jack)
