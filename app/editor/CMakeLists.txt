midihorst_library(editor RECURSE PRECOMPILED precompiled_widgets LINKS common learn translations Qt6::Widgets Qt6::Svg)
set_target_properties(editor PROPERTIES AUTOMOC ON)

file(GLOB bundled CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/templates/*.mhp)
qt_add_resources(editor templates PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${bundled})

file(GLOB resources CONFIGURE_DEPENDS icons/*.svg help/*/*.md)
qt_add_resources(editor look PREFIX / BASE ${CMAKE_CURRENT_SOURCE_DIR} FILES ${resources})

add_executable(midihorst WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(midihorst PRIVATE editor)
