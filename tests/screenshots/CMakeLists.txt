# The manual's pictures, taken with the editor's test fixture. Built only by scripts/screenshots.
add_executable(screenshots EXCLUDE_FROM_ALL ../editor/main.cpp ../editor/window_test.cpp)
midihorst_sources(screenshots PRECOMPILED precompiled_widget_tests LINKS test_support editor Qt6::Test)
