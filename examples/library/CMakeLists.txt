# A project of someone else's that uses the model: from an installed msaaref, or, with
# -DMSAAREF_URL=..., from its git repository.
cmake_minimum_required(VERSION 3.25)
project(rasterizer LANGUAGES CXX)

if(MSAAREF_URL)
  set(MSAAREF_TAG main CACHE STRING "The branch, tag or commit to take")
  include(FetchContent)
  FetchContent_Declare(msaaref GIT_REPOSITORY "${MSAAREF_URL}" GIT_TAG "${MSAAREF_TAG}")
  FetchContent_MakeAvailable(msaaref)
else()
  find_package(msaaref 1 REQUIRED)
endif()

find_package(Catch2 REQUIRED)
add_executable(rasterizer_test rasterizer_test.cpp)
target_link_libraries(rasterizer_test PRIVATE msaaref::golden Catch2::Catch2)
