# UNTESTED: this has never run on macOS.
# A bundle that holds its libraries, packed as a .dmg.

set(CPACK_GENERATOR DragNDrop)

set_target_properties(midihorst PROPERTIES
  MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/Info.plist.in
  MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION})
set_target_properties(midihorst midihorst-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)

install(FILES macos/midihorst.icns DESTINATION midihorst.app/Contents/Resources)

# macdeployqt copies no translations, and keeps a qt.conf that it finds.
install(FILES ${qt_german} DESTINATION midihorst.app/Contents/Resources/translations)
install(FILES macos/qt.conf DESTINATION midihorst.app/Contents/Resources)

# "-" signs without an identity, which is the least that Apple silicon runs.
find_program(MACDEPLOYQT macdeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
install(CODE "set(macdeployqt [[${MACDEPLOYQT}]])")
install(CODE [[
  set(bundle "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/midihorst.app")
  execute_process(COMMAND "${macdeployqt}" "${bundle}" "-executable=${bundle}/Contents/MacOS/midihorst-cli" -codesign=-
    COMMAND_ERROR_IS_FATAL ANY)
]])
