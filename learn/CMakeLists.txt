midihorst_library(learn LINKS play)
