msaaref_library(report FOLDERS . LINK msaaref_device msaaref_diagnosis msaaref_format msaaref_images
                fmt::fmt nlohmann_json::nlohmann_json)
add_subdirectory(html)
