midihorst_tests(manual_tests LINKS test_main Qt6::Gui)
# A definition for the whole target would not match the precompiled header.
file(GENERATE OUTPUT build_facts.h CONTENT "#pragma once
inline constexpr auto cmakeProgram = R\"(${CMAKE_COMMAND})\";
inline constexpr bool crossCompiled = $<IF:$<BOOL:${CMAKE_CROSSCOMPILING}>,true,false>;
inline constexpr auto buildFolder = R\"(${PROJECT_BINARY_DIR})\";
")
target_include_directories(manual_tests PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
