midihorst_library(emulator LINKS play transfer)
