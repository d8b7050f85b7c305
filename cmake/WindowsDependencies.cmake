# The libraries of the MinGW build. Debian packages none of them for MinGW.

set(borrowed "${CMAKE_BINARY_DIR}/borrowed/include")
file(MAKE_DIRECTORY "${borrowed}")

# An imported target for the host's copy of a library's headers.
function(msaaref_borrow target header)
  cmake_path(GET header PARENT_PATH folder)
  find_path(MSAAREF_HOST_${folder} ${header} REQUIRED NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr/local/include /usr/include)
  file(CREATE_LINK "${MSAAREF_HOST_${folder}}/${folder}" "${borrowed}/${folder}" SYMBOLIC)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE "${borrowed}")
endfunction()

# Without the sources there is only a target to name, which is enough for the agents.
function(msaaref_from_source name headers)
  set(source "${MSAAREF_WINDOWS_SOURCES}/${name}")
  if(MSAAREF_WINDOWS_SOURCES)
    list(TRANSFORM ARGN PREPEND "${source}/")
    file(GLOB files ${ARGN})
    add_library(${name} STATIC ${files})
    set_target_properties(${name} PROPERTIES
      UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 EXPORT_COMPILE_COMMANDS OFF)
    target_include_directories(${name} SYSTEM PUBLIC "${source}/${headers}")
  else()
    add_library(${name} INTERFACE)
  endif()
  add_library(${name}::${name} ALIAS ${name})
endfunction()

msaaref_borrow(Boost::headers boost/version.hpp)
msaaref_borrow(nlohmann_json::nlohmann_json nlohmann/json.hpp)
msaaref_borrow(CLI11::CLI11 CLI/CLI.hpp)
msaaref_borrow(rapidjson::rapidjson rapidjson/encodedstream.h)
msaaref_from_source(fmt include src/format.cc)
msaaref_from_source(lodepng . lodepng.cpp)
msaaref_from_source(yaml-cpp include src/*.cpp)
target_compile_definitions(yaml-cpp INTERFACE YAML_CPP_STATIC_DEFINE)
if(MSAAREF_WINDOWS_SOURCES)
  target_compile_definitions(yaml-cpp PRIVATE YAML_CPP_STATIC_DEFINE)
endif()
