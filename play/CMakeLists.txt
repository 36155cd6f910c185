midihorst_library(play RECURSE LINKS model midi)
