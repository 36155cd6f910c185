# Compiles Qt's sources a dozen at a time, which Qt itself offers only from 6.5 on.

# These clash with a neighbour over a private name or a macro.
set(qt_compiled_alone
  qcborstreamwriter qglobal qmetaobjectbuilder qstring qurlquery qurlrecode
  qdrawhelper qpathsimplifier qpdf qpixmapcache qpkmhandler qplatformintegrationfactory qrasterizer
  qtextmarkdownwriter qwindowsfontengine qwindowsysteminterface
  qaccessiblewidgets qsidebar)

function(join_qt_sources target)
  get_target_property(folder ${target} SOURCE_DIR)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "^[^$]*\\.(cpp|cc)$")
  set(count 0)
  foreach(source ${sources})
    math(EXPR group "${count} / 12")
    math(EXPR count "${count} + 1")
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${folder})
    cmake_path(GET source STEM name)
    get_source_file_property(special ${source} TARGET_DIRECTORY ${target} SKIP_PRECOMPILE_HEADERS)
    if(NOT special AND NOT name IN_LIST qt_compiled_alone)
      set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

function(join_all_qt_sources)
  foreach(target Core Gui Widgets Test BundledHarfbuzz QWindowsIntegrationPlugin QOffscreenIntegrationPlugin)
    join_qt_sources(${target})
  endforeach()
endfunction()

cmake_language(DEFER CALL join_all_qt_sources)
