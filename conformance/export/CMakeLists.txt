# These are no sources of msaaref's own: they go into the programs that msaaref writes.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS support.inc support_d3d12.inc)
file(READ support.inc support)
file(READ support_d3d12.inc d3d12)
file(CONFIGURE OUTPUT support_text.inc CONTENT "R\"support(@support@\n@d3d12@)support\"" @ONLY)

msaaref_library(export FOLDERS . LINK msaaref_run msaaref_transcript)
target_include_directories(msaaref_export PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
