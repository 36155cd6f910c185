# Embeds the catalogues under :/translations. scripts/translate keeps the .ts files current.
midihorst_library(translations PRECOMPILED precompiled_core LINKS base)

foreach(language de en)
  set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/midihorst_${language}.qm)
  add_custom_command(OUTPUT ${catalogue}
    COMMAND Qt6::lrelease -silent ${CMAKE_CURRENT_SOURCE_DIR}/midihorst_${language}.ts -qm ${catalogue}
    DEPENDS midihorst_${language}.ts
    VERBATIM)
  list(APPEND catalogues ${catalogue})
endforeach()
qt_add_resources(translations catalogues PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
