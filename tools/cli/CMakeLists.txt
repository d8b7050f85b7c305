# Commands register themselves, so they are compiled into the program and not into a library.
file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp)
add_executable(msaaref ${sources})
msaaref_configure(msaaref)
set_source_files_properties(parse.cpp PROPERTIES
  COMPILE_DEFINITIONS MSAAREF_VERSION="${PROJECT_VERSION}")
target_link_libraries(msaaref PRIVATE
  CLI11::CLI11
  fmt::fmt
  msaaref_caps
  msaaref_cost
  msaaref_explain
  msaaref_export
  msaaref_families
  msaaref_fuzz
  msaaref_plain_json
  msaaref_run
)

if(MSAAREF_TESTS AND NOT WIN32)
  add_executable(simulated_agent tests/agent/main.cpp)
  msaaref_configure(simulated_agent)
  target_link_libraries(simulated_agent PRIVATE msaaref_agent msaaref_format msaaref_model)

  msaaref_tests(cli LINK msaaref_deviations msaaref_format msaaref_golden nlohmann_json::nlohmann_json)
  add_dependencies(cli_tests msaaref simulated_agent)
  target_compile_definitions(cli_tests PRIVATE
    MSAAREF_BIN="$<TARGET_FILE_DIR:msaaref>"
    MSAAREF_SOURCE="${PROJECT_SOURCE_DIR}"
    MSAAREF_FORMAT_FOLDER="${PROJECT_SOURCE_DIR}/vectors/format")
endif()
