msaaref_library(report FOLDERS . LINK msaaref_judge msaaref_format fmt::fmt
                nlohmann_json::nlohmann_json stb::stb)
