midihorst_library(test_support PRECOMPILED precompiled_tests LINKS xml midi GTest::gmock)
target_compile_definitions(test_support PRIVATE MIDIHORST_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# main() for the tests that need no windows.
add_library(test_main STATIC main.cpp)
target_link_libraries(test_main PUBLIC test_support translations)
