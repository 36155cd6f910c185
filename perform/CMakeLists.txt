midihorst_library(perform LINKS midi)
if(WIN32)
  target_link_libraries(perform PRIVATE winmm)
endif()
