# A project of someone else's that uses the model: from an installed msaaref, or, with
# -DMSAAREF_URL=..., from its git repository.
cmake_minimum_required(VERSION 3.25)
project(coverage LANGUAGES CXX)

if(MSAAREF_URL)
  set(MSAAREF_TAG main CACHE STRING "The branch, tag or commit to take")
  include(FetchContent)
  FetchContent_Declare(msaaref GIT_REPOSITORY "${MSAAREF_URL}" GIT_TAG "${MSAAREF_TAG}")
  FetchContent_MakeAvailable(msaaref)
else()
  find_package(msaaref 1 REQUIRED)
endif()

add_executable(coverage coverage.cpp)
target_link_libraries(coverage PRIVATE msaaref::model)
