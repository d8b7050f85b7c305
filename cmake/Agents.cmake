# The target `agents`. Agents are Windows programs, so on Linux it builds this project once more,
# with MinGW, in the folder `windows`. The target `windows_zip` adds msaaref.exe to that build.

if(WIN32)
  get_property(agents GLOBAL PROPERTY MSAAREF_TARGETS)
  list(FILTER agents INCLUDE REGEX "^msaaref-agent-")
  add_custom_target(agents)
  foreach(agent IN LISTS agents)
    add_dependencies(agents ${agent})
    install(TARGETS ${agent} DESTINATION .)
    if(MSAAREF_AGENT_DIR)
      set_target_properties(${agent} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${MSAAREF_AGENT_DIR}")
    endif()
  endforeach()
  return()
endif()

find_program(MSAAREF_MINGW NAMES x86_64-w64-mingw32-g++-posix x86_64-w64-mingw32-g++)
if(NOT MSAAREF_MINGW)
  message(STATUS "No MinGW: the Direct3D agents will not be built")
  return()
endif()

include(ExternalProject)
ExternalProject_Add(agents
  SOURCE_DIR "${PROJECT_SOURCE_DIR}"
  BINARY_DIR "${PROJECT_BINARY_DIR}/windows"
  PREFIX "${PROJECT_BINARY_DIR}/CMakeFiles/agents"
  CMAKE_ARGS --log-level=WARNING
             --toolchain "${PROJECT_SOURCE_DIR}/cmake/MinGW.cmake"
  CMAKE_CACHE_ARGS
    "-DCMAKE_BUILD_TYPE:STRING=Release"
    "-DCMAKE_CXX_FLAGS:STRING="
    "-DCMAKE_CXX_FLAGS_RELEASE:STRING=${CMAKE_CXX_FLAGS_RELEASE}"
    "-DCMAKE_CXX_COMPILER_LAUNCHER:STRING=${CMAKE_CXX_COMPILER_LAUNCHER}"
    "-DMSAAREF_AGENT_DIR:PATH=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    "-DMSAAREF_PRECOMPILE:BOOL=${MSAAREF_PRECOMPILE}"
    "-DMSAAREF_TESTS:BOOL=OFF"
    "-DMSAAREF_WERROR:BOOL=${MSAAREF_WERROR}"
    "-DMSAAREF_WINDOWS_SOURCES:PATH=${MSAAREF_WINDOWS_SOURCES}"
  BUILD_COMMAND "${CMAKE_COMMAND}" --build <BINARY_DIR> --target agents
  BUILD_ALWAYS ON
  INSTALL_COMMAND "")
install(DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/" DESTINATION libexec/msaaref
        FILES_MATCHING PATTERN "msaaref-agent-*.exe")

if(MSAAREF_WINDOWS_SOURCES)
  add_custom_target(windows_zip
    COMMAND "${CMAKE_COMMAND}" --build . --target msaaref
    COMMAND "${CMAKE_CPACK_COMMAND}" -B "${PROJECT_BINARY_DIR}/packages"
    WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/windows"
    VERBATIM)
  add_dependencies(windows_zip agents)
endif()
