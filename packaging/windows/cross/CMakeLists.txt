# The libraries other than Qt, built from the Debian sources in SOURCES. scripts/windows uses it.

cmake_minimum_required(VERSION 3.25)
project(MidihorstWindowsLibraries LANGUAGES C CXX)

set(BUILD_SHARED_LIBS OFF CACHE BOOL "")
set(BUILD_TESTING OFF CACHE BOOL "")
set(RTMIDI_BUILD_TESTING OFF CACHE BOOL "")
set(RTMIDI_API_JACK OFF CACHE BOOL "")
foreach(library googletest pugixml rtmidi)
  add_subdirectory(${SOURCES}/${library} ${library})
endforeach()

add_library(csv STATIC ${SOURCES}/libcsv/libcsv.c)
install(TARGETS csv)
install(FILES ${SOURCES}/libcsv/csv.h TYPE INCLUDE)

# These two are only headers, the same on every system.
install(DIRECTORY /usr/include/CLI /usr/include/tl TYPE INCLUDE)
install(DIRECTORY /usr/share/cmake/CLI11 /usr/share/cmake/tl-expected DESTINATION share/cmake)
