# What `cmake --install` and CPack deliver. conformance/devices/locations.cpp knows this layout.

# Emulators and drivers are often shared libraries.
set(libraries model scene golden names)
foreach(name IN LISTS libraries)
  set_target_properties(msaaref_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON EXPORT_NAME ${name})
endforeach()
if(NOT WIN32)
  target_compile_options(msaaref_model PRIVATE -fno-semantic-interposition)
  target_compile_options(msaaref_scene PRIVATE -fno-semantic-interposition)
endif()

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

function(msaaref_install_library)
  include(CMakePackageConfigHelpers)
  set(package lib/cmake/msaaref)
  list(TRANSFORM libraries PREPEND msaaref_)
  install(TARGETS ${libraries} EXPORT msaaref-targets DESTINATION lib)
  install(DIRECTORY model/include/ vectors/include/ DESTINATION include)
  install(EXPORT msaaref-targets NAMESPACE msaaref:: DESTINATION ${package})
  write_basic_package_version_file(msaaref-config-version.cmake COMPATIBILITY SameMajorVersion)
  install(FILES cmake/msaaref-config.cmake "${PROJECT_BINARY_DIR}/msaaref-config-version.cmake"
          DESTINATION ${package})
endfunction()

# The notices of what is compiled into the programs, each found by a pattern.
function(msaaref_install_notices destination)
  set(notices
    boost "/usr/share/doc/libboost1*-dev/copyright"
    CLI11 /usr/share/doc/libcli11-dev/copyright
    fmt /usr/share/doc/libfmt-dev/copyright
    gcc-runtime /usr/share/doc/gcc-mingw-w64-base/copyright
    lodepng /usr/share/doc/liblodepng-dev/copyright
    mingw-w64 /usr/share/doc/mingw-w64-common/copyright
    nlohmann-json /usr/share/doc/nlohmann-json3-dev/copyright
    rapidjson /usr/share/doc/rapidjson-dev/copyright
    yaml-cpp /usr/share/doc/libyaml-cpp-dev/copyright)
  while(notices)
    list(POP_FRONT notices name pattern)
    file(GLOB found "${pattern}")
    if(found)
      list(GET found 0 found)
      file(REAL_PATH "${found}" found)
      install(FILES "${found}" DESTINATION "${destination}" RENAME ${name}.txt)
    else()
      install(CODE "message(WARNING \"There is no licence notice for ${name} at ${pattern}\")")
    endif()
  endwhile()
endfunction()

# The zip is flat, so that msaaref.exe is the first thing one sees.
if(WIN32 AND MSAAREF_TOOLS)
  set(programs .)
  set(data .)
  set(documents .)
  install(FILES tools/cli/collect.bat DESTINATION .)
else()
  set(programs bin)
  set(data share/msaaref)
  set(documents share/doc/msaaref)
  msaaref_install_library()
endif()

install(FILES LICENSE DESTINATION ${documents})
if(MSAAREF_TOOLS)
  install(TARGETS msaaref DESTINATION ${programs})
  install(DIRECTORY vectors/golden/ DESTINATION ${data}/vectors)
  install(DIRECTORY conformance/baselines vectors/format/schema DESTINATION ${data})
  install(DIRECTORY docs examples DESTINATION ${documents} USE_SOURCE_PERMISSIONS)
  install(FILES README.md CHANGELOG.md DESTINATION ${documents})
  msaaref_install_notices(${documents}/licenses)
endif()

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The msaaref authors")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "It replays test vectors on a device, and diffs every sample.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "wine, wine64, xvfb, libgl1, libgl1-mesa-dri, libvulkan1, mesa-vulkan-drivers")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS dxvk-wine64)
if(WIN32)
  set(CPACK_GENERATOR ZIP)
  set(CPACK_SYSTEM_NAME windows-x64)
else()
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_SYSTEM_NAME linux-${CMAKE_SYSTEM_PROCESSOR})
endif()
include(CPack)
