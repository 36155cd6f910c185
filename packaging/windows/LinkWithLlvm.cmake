# For scripts/windows. MinGW's ar and ld take minutes over the many sections of an unoptimised unity file.
# Debian's MinGW cannot be told to use another linker, so Clang calls it.

execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-libgcc-file-name
  OUTPUT_VARIABLE libgcc OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
cmake_path(GET libgcc PARENT_PATH gcc_libraries)
string(REPLACE "<CMAKE_CXX_COMPILER>" "clang++-16 --target=x86_64-w64-mingw32 -fuse-ld=lld -pthread -L${gcc_libraries}"
  CMAKE_CXX_LINK_EXECUTABLE "${CMAKE_CXX_LINK_EXECUTABLE}")
set(CMAKE_CXX_ARCHIVE_CREATE "llvm-ar-16 qcs <TARGET> <OBJECTS>")
set(CMAKE_CXX_ARCHIVE_FINISH "")
