midihorst_tests(emulator_tests LINKS test_main targets)
