midihorst_library(common LINKS emulator exports import perform targets xml)
