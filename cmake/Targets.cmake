# How every library and program of the project is compiled.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(QT_NO_KEYWORDS MIDIHORST_VERSION="${PROJECT_VERSION}")

if(WIN32)
  # Windows 10, as Qt 6 needs; and as little of windows.h as will do.
  add_compile_definitions(_WIN32_WINNT=0x0A00 NOMINMAX NOGDI WIN32_LEAN_AND_MEAN)
  # A Device is a 200 KiB value, and the default stack is 1 or 2 MiB.
  add_link_options($<IF:$<BOOL:${MSVC}>,/STACK:8388608,LINKER:--stack=8388608>)
endif()
if(MINGW)
  add_compile_options(-Wa,-mbig-obj)
endif()

if(MSVC)
  add_compile_options(/W4 /utf-8 /permissive- /bigobj $<$<BOOL:${MIDIHORST_STRICT}>:/WX>)
  add_compile_definitions(_CRT_NONSTDC_NO_WARNINGS)
else()
  # RtMidi asks for this, and a precompiled header serves only targets that agree on it.
  add_compile_options(-pthread)
  add_compile_options(
    -Wall -Wextra -Wpedantic -Wconversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
    # GCC's plain -Wshadow mistakes a scoped enumerator for the type alias of the same name.
    $<IF:$<CXX_COMPILER_ID:GNU>,-Wshadow=local,-Wshadow>
    # Indices are int, as in Qt; designated initialisers leave defaults out on purpose.
    -Wno-sign-conversion -Wno-missing-field-initializers
    $<$<BOOL:${MIDIHORST_STRICT}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # At -O3, GCC 12 warns of a negative size in its own library wherever two byte vectors are ordered.
    add_compile_options(-Wno-stringop-overread)
  endif()
  if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # GCC takes every source that a unity file includes for a header.
    add_compile_options(-Wno-subobject-linkage)
  endif()
endif()

# One precompiled header serves many targets, so each is built once.
function(midihorst_precompiled name)
  cmake_parse_arguments(ARG "" "" "HEADERS;LINKS" ${ARGN})
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/precompiled.cpp CONTENT "")
  add_library(${name} OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
  target_link_libraries(${name} PRIVATE Qt6::Core tl::expected ${ARG_LINKS})
  target_precompile_headers(${name} PRIVATE
    <QCoreApplication> <QDateTime> <QDir> <QFile> <QRegularExpression> <QStringList> <tl/expected.hpp>
    <algorithm> <array> <chrono> <condition_variable> <deque> <functional> <map> <memory> <mutex> <optional>
    <future> <random> <ranges> <set> <span> <thread> <variant> <vector> ${ARG_HEADERS})
endfunction()

midihorst_precompiled(precompiled_core)
# The model's variants take as long to compile as all the rest of a typical file.
set(model_headers <base/result.h> <model/device.h> <model/problem.h>)
midihorst_precompiled(precompiled_model HEADERS ${model_headers})
midihorst_precompiled(precompiled_widgets HEADERS ${model_headers} <QtWidgets> LINKS Qt6::Widgets)

# Gives a target the sources of the current folder and a precompiled header.
function(midihorst_sources target)
  cmake_parse_arguments(ARG "RECURSE" "PRECOMPILED" "LINKS" ${ARGN})
  if(ARG_RECURSE)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  else()
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
  endif()
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  target_sources(${target} PRIVATE ${sources})
  target_link_libraries(${target} PUBLIC ${ARG_LINKS})
  if(NOT ARG_PRECOMPILED)
    set(ARG_PRECOMPILED precompiled_model)
  endif()
  if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    target_precompile_headers(${target} REUSE_FROM ${ARG_PRECOMPILED})
  endif()
endfunction()

function(midihorst_library name)
  add_library(${name} STATIC)
  midihorst_sources(${name} ${ARGN})
endfunction()
