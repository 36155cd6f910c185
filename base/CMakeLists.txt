midihorst_library(base PRECOMPILED precompiled_core LINKS Qt6::Core tl::expected)
target_link_libraries(base PRIVATE libcsv::libcsv)
