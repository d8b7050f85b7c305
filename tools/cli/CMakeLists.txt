# Commands register themselves, so they are compiled into the program and not into a library.
file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp)
add_executable(msaaref ${sources})
msaaref_configure(msaaref)
set_source_files_properties(parse.cpp PROPERTIES
  COMPILE_DEFINITIONS MSAAREF_VERSION="${PROJECT_VERSION}")
target_link_libraries(msaaref PRIVATE
  CLI11::CLI11
  fmt::fmt
  msaaref_families
  msaaref_run
)
