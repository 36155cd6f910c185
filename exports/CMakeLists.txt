midihorst_library(exports LINKS import)
