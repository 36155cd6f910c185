# The program defines some of RtMidi's functions anew, which only a shared library on Linux allows.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  midihorst_tests(winmm_tests LINKS test_main midi RtMidi::rtmidi)
endif()
