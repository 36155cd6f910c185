midihorst_library(play LINKS model midi)
