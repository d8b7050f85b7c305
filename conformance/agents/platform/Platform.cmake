# The library msaaref_platform, if there is a Direct3D to build it for.
if(WIN32)
  msaaref_library(platform FOLDERS platform platform/windows LINK msaaref_agent dxgi)
  return()
endif()

# DXVK Native is the system's, or else the one that tools/lib/native.sh has put in the cache.
find_path(headers dxvk/windows_base.h PATHS "${MSAAREF_DXVK_NATIVE}/include" NO_CACHE)
if(NOT headers OR NOT MSAAREF_AGENTS)
  return()
endif()
msaaref_library(platform FOLDERS platform platform/native LINK msaaref_agent ${CMAKE_DL_LIBS})
target_include_directories(msaaref_platform SYSTEM PUBLIC "${headers}/dxvk")
foreach(name d3d11 dxgi d3d9)
  unset(library)
  find_library(library dxvk_${name} PATHS "${MSAAREF_DXVK_NATIVE}/link" NO_CACHE REQUIRED)
  target_link_libraries(msaaref_platform PUBLIC "${library}")
endforeach()
# It may be for a newer glibc than this machine's, and then runs on one that native.sh picks.
target_link_options(msaaref_platform PUBLIC LINKER:--allow-shlib-undefined,--as-needed)

add_custom_target(native_agents)
# Without the system's DXVK, they are of use only in the package that carries one.
if(headers MATCHES "/dxvk-native/include/?$")
  set(only_portable EXCLUDE_FROM_ALL)
endif()

# A driver in the same process may need another libstdc++, so these have their own, in private.
function(msaaref_native target)
  set(folder "${PROJECT_BINARY_DIR}/libexec/msaaref")
  set_target_properties(${target} PROPERTIES SKIP_BUILD_RPATH ON PREFIX ""
    RUNTIME_OUTPUT_DIRECTORY "${folder}" LIBRARY_OUTPUT_DIRECTORY "${folder}")
  target_link_options(${target} PRIVATE -static-libstdc++ -static-libgcc LINKER:--exclude-libs,ALL)
  add_dependencies(native_agents ${target})
  install(TARGETS ${target} DESTINATION libexec/msaaref COMPONENT native ${only_portable})
endfunction()

add_executable(has-gpu platform/native/programs/has_gpu.cpp platform/vulkan.cpp)
target_link_libraries(has-gpu PRIVATE ${CMAKE_DL_LIBS})
add_library(sdl2 MODULE platform/native/programs/sdl2.cpp)
add_library(sdl3 MODULE platform/native/programs/sdl3.cpp)
foreach(target has-gpu sdl2 sdl3)
  msaaref_configure(${target})
  msaaref_native(${target})
endforeach()
