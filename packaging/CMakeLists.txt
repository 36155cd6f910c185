# What `cmake --install` copies and CPack packs. docs/building.md describes the result.

# There is no address to write to yet; .invalid is reserved and reaches nobody.
set(MIDIHORST_MAINTAINER "The Midihorst project <maintainer@midihorst.invalid>"
  CACHE STRING "The maintainer that a package names")

include(GNUInstallDirs)
set(programs_folder ${CMAKE_INSTALL_BINDIR})
set(templates_folder ${CMAKE_INSTALL_DATADIR}/midihorst/templates)
set(docs_folder ${CMAKE_INSTALL_DATAROOTDIR}/doc/midihorst)
if(WIN32 OR APPLE)
  set(programs_folder .)
  set(templates_folder templates)
  set(docs_folder .)
endif()
if(APPLE)
  # Inside the bundle, the command line shares the editor's copy of Qt.
  set(programs_folder midihorst.app/Contents/MacOS)
endif()

install(TARGETS midihorst midihorst-cli BUNDLE DESTINATION . RUNTIME DESTINATION ${programs_folder})

# The manual with all that it links to. As a component, a test can install it without the programs.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/templates/ DESTINATION ${templates_folder} COMPONENT manual
  FILES_MATCHING PATTERN *.mhp)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${docs_folder} COMPONENT manual)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${docs_folder} COMPONENT manual)
install(CODE "set(source_folder [[${PROJECT_SOURCE_DIR}]])\nset(docs_folder [[${docs_folder}]])"
  SCRIPT InstallLinkedFiles.cmake COMPONENT manual)
if(NOT docs_folder STREQUAL .)
  cmake_path(RELATIVE_PATH templates_folder BASE_DIRECTORY ${docs_folder} OUTPUT_VARIABLE way_to_templates)
  file(CREATE_LINK ${way_to_templates} ${CMAKE_CURRENT_BINARY_DIR}/templates SYMBOLIC)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/templates DESTINATION ${docs_folder} COMPONENT manual)
endif()

set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_PACKAGE_NAME midihorst)
set(CPACK_PACKAGE_VENDOR "The Midihorst project")
set(CPACK_PACKAGE_CONTACT ${MIDIHORST_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_FILE ${CMAKE_CURRENT_SOURCE_DIR}/description.txt)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})

set(qt_german ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_de.qm)
if(WIN32)
  include(windows/Deploy.cmake)
elseif(APPLE)
  include(macos/Deploy.cmake)
else()
  include(linux/Desktop.cmake)
  include(linux/Debian.cmake)
endif()

include(CPack)
