find_package(benchmark REQUIRED)

# They are built only on request: see scripts/benchmark.
function(midihorst_benchmark name)
  add_executable(${name}_benchmark EXCLUDE_FROM_ALL ${name}_benchmark.cpp)
  target_link_libraries(${name}_benchmark PRIVATE test_support benchmark::benchmark ${ARGN})
  add_dependencies(${name}_benchmark midihorst-cli)
endfunction()

add_library(benchmark_main STATIC EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(benchmark_main PRIVATE test_support benchmark::benchmark)

midihorst_benchmark(check benchmark_main)
midihorst_benchmark(editor editor)
midihorst_benchmark(import benchmark_main common)
midihorst_benchmark(limits common)
midihorst_benchmark(player benchmark_main perform)
midihorst_benchmark(surface editor)
midihorst_benchmark(transfer benchmark_main targets)
midihorst_benchmark(turn benchmark_main emulator)

add_executable(bare_send EXCLUDE_FROM_ALL bare_send.cpp)
target_link_libraries(bare_send PRIVATE RtMidi::rtmidi)
add_dependencies(transfer_benchmark bare_send)
