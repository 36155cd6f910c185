midihorst_library(midi PRECOMPILED precompiled_core LINKS base Threads::Threads)
target_link_libraries(midi PRIVATE RtMidi::rtmidi)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  find_package(ALSA REQUIRED)
  target_link_libraries(midi PRIVATE ALSA::ALSA)
elseif(WIN32)
  # A static RtMidi needs this, and does not say so.
  target_link_libraries(midi PRIVATE winmm)
endif()
