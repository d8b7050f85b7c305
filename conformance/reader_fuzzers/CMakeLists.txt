option(MSAAREF_FUZZERS "Link the readers' libFuzzer targets, as tools/fuzz-readers.sh does" OFF)
if(WIN32 OR NOT (MSAAREF_FUZZERS OR MSAAREF_TESTS))
  return()
endif()

foreach(reader scene vector protocol)
  if(MSAAREF_FUZZERS)
    add_executable(${reader}_fuzzer ${reader}.cpp)
    target_link_options(${reader}_fuzzer PRIVATE -fsanitize=fuzzer)
  else()
    # Compiled all the same, so that they keep up with the readers.
    add_library(${reader}_fuzzer OBJECT ${reader}.cpp)
    target_compile_options(${reader}_fuzzer PRIVATE -O0)
  endif()
  msaaref_configure(${reader}_fuzzer)
  target_link_libraries(${reader}_fuzzer PRIVATE msaaref_format)
endforeach()

# Only the parsers: the rest of their libraries is slow to build under the sanitizers.
if(MSAAREF_FUZZERS)
  target_sources(protocol_fuzzer PRIVATE ../agents/common/serve.cpp ../device/reply.cpp)
endif()
