# All that an agent needs to read requests and write replies.
msaaref_library(wire FOLDERS wire LINK msaaref_scene nlohmann_json::nlohmann_json)

msaaref_library(format FOLDERS . LINK msaaref_wire)
target_link_libraries(msaaref_format PRIVATE yaml-cpp::yaml-cpp Boost::headers)
