midihorst_library(import RECURSE LINKS midi midify)
target_link_libraries(import PRIVATE pugixml::pugixml Qt6::Xml ZLIB::ZLIB)
