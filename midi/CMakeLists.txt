midihorst_library(midi PRECOMPILED precompiled_core LINKS base Threads::Threads)
target_link_libraries(midi PRIVATE RtMidi::rtmidi)
