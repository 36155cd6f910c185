midihorst_tests(editor_tests PRECOMPILED precompiled_widgets LINKS editor Qt6::Test)
target_sources(editor_tests PRIVATE main.cpp)
add_dependencies(editor_tests midihorst)

if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread")
  # QMetaObject::invokeMethod and QThreadPool::start, as Qt 6.4 exports them.
  set(invoke _ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
  set(start _ZN11QThreadPool5startESt8functionIFvvEEi)
  set_source_files_properties(thread_sanitizer.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS "MIDIHORST_TSAN;MIDIHORST_INVOKE_SYMBOL=\"${invoke}\";MIDIHORST_START_SYMBOL=\"${start}\"")
  target_link_options(editor_tests PRIVATE LINKER:--wrap=${invoke},--wrap=${start})
endif()
