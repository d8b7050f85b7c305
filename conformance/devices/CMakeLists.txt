if(WIN32)
  set(platform windows)
else()
  set(platform posix)
endif()
msaaref_library(device FOLDERS . ${platform} LINK msaaref_wire nlohmann_json::nlohmann_json)

if(NOT WIN32)
  add_subdirectory(launch)
  add_dependencies(msaaref_device msaaref_keeper msaaref_has_display)

  # The build tree has the layout of an install prefix.
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/msaaref")
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/vectors/golden"
       "${PROJECT_BINARY_DIR}/share/msaaref/vectors" SYMBOLIC)
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/conformance/baselines"
       "${PROJECT_BINARY_DIR}/share/msaaref/baselines" SYMBOLIC)
endif()

msaaref_tests(device LINK msaaref_device)
if(MSAAREF_TESTS)
  target_compile_definitions(device_tests PRIVATE
    MSAAREF_SIMULATED_AGENT="${CMAKE_CURRENT_SOURCE_DIR}/tests/simulated_agent.sh")
endif()
