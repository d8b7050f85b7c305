msaaref_library(families FOLDERS . pair LINK msaaref_model msaaref_format)
target_link_libraries(msaaref_families PRIVATE fmt::fmt)

msaaref_tests(families LINK msaaref_families)
if(MSAAREF_TESTS)
  target_compile_definitions(families_tests PRIVATE MSAAREF_SOURCE="${PROJECT_SOURCE_DIR}")
endif()
