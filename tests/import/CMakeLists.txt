midihorst_tests(import_tests LINKS test_main rapidcheck exports import)
