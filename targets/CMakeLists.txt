midihorst_library(targets RECURSE LINKS emulator import perform transfer)
