cmake_minimum_required(VERSION 3.25)
project(Midihorst
  VERSION 1.0.0
  DESCRIPTION "A front panel for synths without knobs"
  LANGUAGES CXX)

option(BUILD_TESTING "Build the tests" OFF)
option(MIDIHORST_STRICT "Treat warnings as errors" OFF)
option(MIDIHORST_FUZZ "Build the fuzz targets; needs the flags of the preset fuzz" OFF)

include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

# Each folder is one library, and links only to those listed before it.
foreach(folder base model midi midify xml transfer play emulator import exports learn perform targets translations app)
  add_subdirectory(${folder})
endforeach()
add_subdirectory(packaging)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
  if(NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(benchmarks)
  endif()
endif()

if(BUILD_TESTING OR MIDIHORST_FUZZ)
  add_subdirectory(fuzz)
endif()
