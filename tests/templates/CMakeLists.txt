midihorst_tests(template_tests LINKS test_main exports play targets)
