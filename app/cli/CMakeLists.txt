add_executable(midihorst-cli main.cpp)
midihorst_sources(midihorst-cli LINKS common translations CLI11::CLI11)
