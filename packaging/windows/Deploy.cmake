# A folder that runs from anywhere, packed as a .zip.

set(CPACK_GENERATOR ZIP)

# windeployqt would merge Qt's German into a file of another name than the one the editor loads.
find_file(MIDIHORST_QT_GERMAN qtbase_de.qm REQUIRED NO_CMAKE_FIND_ROOT_PATH
  HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} ${QT_HOST_PATH}/${QT6_HOST_INFO_TRANSLATIONSDIR})
install(FILES ${MIDIHORST_QT_GERMAN} DESTINATION translations)
install(FILES windows/qt.conf DESTINATION .)

if(CMAKE_CROSSCOMPILING)
  # There is no windeployqt. scripts/windows has put the compiler's libraries beside Qt's, and linked the rest in.
  set(CPACK_STRIP_FILES ON)
  install(DIRECTORY ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}/ DESTINATION .
    FILES_MATCHING PATTERN *.dll PATTERN Qt6Test.dll EXCLUDE)
  install(FILES ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}/platforms/qwindows.dll DESTINATION platforms)
  install(DIRECTORY ${QT6_INSTALL_PREFIX}/licenses DESTINATION .)
  return()
endif()

# UNTESTED from here on: this has never run on Windows. The preset has vcpkg add the libraries other than Qt.
set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
include(InstallRequiredSystemLibraries)

find_program(WINDEPLOYQT windeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
install(CODE "set(windeployqt [[${WINDEPLOYQT}]])")
install(CODE [[
  execute_process(COMMAND "${windeployqt}" --no-translations --no-compiler-runtime --no-opengl-sw
      midihorst.exe midihorst-cli.exe
    WORKING_DIRECTORY "${CMAKE_INSTALL_PREFIX}" COMMAND_ERROR_IS_FATAL ANY)
]])
