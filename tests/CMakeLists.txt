find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

# Qt Test would define each folder's path, and no precompiled header could then be shared.
set_property(TARGET Qt6::Test PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# Optimising a test takes longer than running it. The libraries under test stay optimised.
if(NOT MSVC)
  string(APPEND CMAKE_CXX_FLAGS_RELEASE " -O0")
endif()

# A precompiled header serves one optimisation level, so tests cannot share those of the programs.
set(test_headers ${model_headers} <QTemporaryDir> <gmock/gmock.h> <gtest/gtest.h>)
midihorst_precompiled(precompiled_tests HEADERS ${test_headers} LINKS GTest::gmock)
midihorst_precompiled(precompiled_widget_tests HEADERS ${test_headers} <QtWidgets> <QSignalSpy> <QTest>
  LINKS GTest::gmock Qt6::Test Qt6::Widgets)

add_subdirectory(support)

# One program for the tests of the current folder.
function(midihorst_tests name)
  cmake_parse_arguments(ARG "" "PRECOMPILED" "LINKS;PROPERTIES" ${ARGN})
  if(NOT ARG_PRECOMPILED)
    set(ARG_PRECOMPILED precompiled_tests)
  elseif(ARG_PRECOMPILED STREQUAL precompiled_widgets)
    set(ARG_PRECOMPILED precompiled_widget_tests)
  endif()
  add_executable(${name})
  midihorst_sources(${name} PRECOMPILED ${ARG_PRECOMPILED} LINKS test_support ${ARG_LINKS})
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    PROPERTIES LABELS ${name} ${ARG_PROPERTIES})
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
list(FILTER folders EXCLUDE REGEX "/support/CMakeLists.txt$")
foreach(folder ${folders})
  cmake_path(GET folder PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
