cmake_minimum_required(VERSION 3.25)
project(msaaref VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "A bit-exact reference model of Direct3D multisampling")

option(MSAAREF_TOOLS "Build the msaaref command, and not only the model" ${PROJECT_IS_TOP_LEVEL})
option(MSAAREF_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(MSAAREF_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

include(cmake/Targets.cmake)
include(cmake/Dependencies.cmake)
if(MSAAREF_TESTS)
  enable_testing()
  add_subdirectory(cmake/testing)
endif()

add_subdirectory(model)
if(MSAAREF_TOOLS)
  add_subdirectory(vectors)
  add_subdirectory(conformance)
  add_subdirectory(tools)
endif()
