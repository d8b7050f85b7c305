# One header and one main() for Catch2 2 (Debian 12) and Catch2 3 (Debian 13).
add_library(msaaref_testing STATIC main.cpp)
msaaref_configure(msaaref_testing)
target_compile_options(msaaref_testing PRIVATE -O0)
target_include_directories(msaaref_testing PUBLIC .)
target_link_libraries(msaaref_testing PUBLIC Catch2::Catch2)
