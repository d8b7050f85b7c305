# All that an agent needs to read requests and write replies.
msaaref_library(wire FOLDERS wire LINK msaaref_scene nlohmann_json::nlohmann_json)
