# Run by `cmake --install`: copies each file that the manual links to, so that the link works there too.
# It is given source_folder and docs_folder.

cmake_policy(VERSION 3.25)
cmake_path(ABSOLUTE_PATH docs_folder BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
file(GLOB pages RELATIVE "${source_folder}" "${source_folder}/*.md" "${source_folder}/docs/*.md")
foreach(page IN LISTS pages)
  cmake_path(GET page PARENT_PATH page_folder)
  file(READ "${source_folder}/${page}" text)
  # A bracket would keep CMake from splitting the list.
  string(REPLACE "](" "<link>" text "${text}")
  string(REGEX MATCHALL "<link>[A-Za-z0-9_./-]+" links "${text}")
  list(TRANSFORM links REPLACE "<link>" "")
  foreach(link IN LISTS links)
    cmake_path(APPEND page_folder "${link}" OUTPUT_VARIABLE linked)
    cmake_path(NORMAL_PATH linked)
    set(file "${source_folder}/${linked}")
    if(EXISTS "${file}" AND NOT IS_DIRECTORY "${file}" AND NOT linked MATCHES "^(docs|templates)/")
      cmake_path(GET linked PARENT_PATH folder)
      file(INSTALL "${file}" DESTINATION "${docs_folder}/${folder}")
    endif()
  endforeach()
endforeach()
