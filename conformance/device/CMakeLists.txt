msaaref_library(device FOLDERS . LINK msaaref_scene nlohmann_json::nlohmann_json)

# The build tree has the layout of an install prefix.
if(NOT WIN32)
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/msaaref")
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/vectors/golden"
       "${PROJECT_BINARY_DIR}/share/msaaref/vectors" SYMBOLIC)
endif()
