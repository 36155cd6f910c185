midihorst_library(targets RECURSE LINKS emulator perform transfer)
