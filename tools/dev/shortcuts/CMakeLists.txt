# A simulated tile rasterizer with planted bugs, to measure the golden set and the fuzzer by.
if(MSAAREF_TESTS)
  msaaref_library(shortcuts FOLDERS . EXCEPT main.cpp LINK msaaref_model)
  add_executable(shortcuts main.cpp)
  msaaref_configure(shortcuts)
  target_link_libraries(shortcuts PRIVATE msaaref_shortcuts msaaref_families msaaref_fuzz msaaref_run)
  msaaref_tests(shortcuts LABELS slow LINK msaaref_shortcuts msaaref_families msaaref_fuzz)
endif()
