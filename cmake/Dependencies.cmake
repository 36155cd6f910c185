find_package(Qt6 6.4 REQUIRED COMPONENTS Core Xml Widgets OPTIONAL_COMPONENTS Svg)
find_package(Qt6LinguistTools REQUIRED HINTS ${Qt6_DIR}/.. ${QT_HOST_PATH_CMAKE_DIR} NO_CMAKE_FIND_ROOT_PATH)
find_package(Threads REQUIRED)
find_package(pugixml REQUIRED)
find_package(CLI11 REQUIRED)
find_package(tl-expected REQUIRED)

# vcpkg describes RtMidi to CMake; Debian and Homebrew describe it to pkg-config.
find_package(RtMidi CONFIG QUIET)
if(TARGET RtMidi::rtmidi)
  # RtMidi puts its header into include/rtmidi, but names only include.
  get_target_property(rtmidi_folders RtMidi::rtmidi INTERFACE_INCLUDE_DIRECTORIES)
  find_path(RTMIDI_INCLUDE_DIR RtMidi.h HINTS ${rtmidi_folders} PATH_SUFFIXES rtmidi REQUIRED)
  target_include_directories(RtMidi::rtmidi INTERFACE ${RTMIDI_INCLUDE_DIR})
else()
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(rtmidi REQUIRED IMPORTED_TARGET GLOBAL rtmidi)
  add_library(RtMidi::rtmidi ALIAS PkgConfig::rtmidi)
endif()

# libcsv describes itself to neither.
find_path(LIBCSV_INCLUDE_DIR csv.h REQUIRED)
find_library(LIBCSV_LIBRARY NAMES csv libcsv REQUIRED)
add_library(libcsv::libcsv UNKNOWN IMPORTED)
set_target_properties(libcsv::libcsv PROPERTIES
  IMPORTED_LOCATION ${LIBCSV_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${LIBCSV_INCLUDE_DIR})

# Where the system has no zlib, as on Windows, Qt brings its own and exports it from Qt Core.
find_package(ZLIB QUIET)
if(NOT TARGET ZLIB::ZLIB)
  find_package(Qt6 REQUIRED COMPONENTS ZlibPrivate)
  add_library(ZLIB::ZLIB INTERFACE IMPORTED)
  target_link_libraries(ZLIB::ZLIB INTERFACE Qt6::ZlibPrivate Qt6::Core)
endif()
