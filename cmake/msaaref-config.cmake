# find_package(msaaref) gives msaaref::model and msaaref::golden.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/msaaref-targets.cmake")
