midihorst_library(learn LINKS midi model)
