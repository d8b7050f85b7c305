# The serve loop, the shader builder and the replay need no Direct3D, so that they can be tested without one.
msaaref_library(agent FOLDERS common LINK msaaref_wire)
msaaref_library(shader FOLDERS shader LINK msaaref_scene)
msaaref_library(transcript FOLDERS transcript LINK msaaref_agent)
msaaref_library(replay FOLDERS replay LINK msaaref_agent msaaref_transcript msaaref_shader)

include(platform/Platform.cmake)
if(TARGET msaaref_platform)
  msaaref_library(recorder FOLDERS recorder LINK msaaref_platform msaaref_transcript)
  foreach(api d3d11 d3d9)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${api}/*.cpp)
    add_executable(msaaref-agent-${api} ${sources})
    msaaref_configure(msaaref-agent-${api})
    target_link_libraries(msaaref-agent-${api} PRIVATE msaaref_recorder msaaref_replay)
    if(WIN32)
      target_link_libraries(msaaref-agent-${api} PRIVATE ${api} dxgi)
    else()
      msaaref_native(msaaref-agent-${api})
    endif()
  endforeach()
endif()

# Direct3D 12 is Windows', or else the vkd3d that tools/lib/native.sh has put in the cache.
set(vkd3d "${MSAAREF_DXVK_NATIVE}/vkd3d")
if(WIN32 OR (TARGET native_agents AND EXISTS "${vkd3d}"))
  file(GLOB sources CONFIGURE_DEPENDS d3d12/*.cpp d3d12/recorder/*.cpp)
  add_executable(msaaref-agent-d3d12 ${sources})
  msaaref_configure(msaaref-agent-d3d12)
  target_link_libraries(msaaref-agent-d3d12 PRIVATE msaaref_replay)
  if(WIN32)
    target_sources(msaaref-agent-d3d12 PRIVATE d3d12/windows/adapter.cpp)
    target_link_libraries(msaaref-agent-d3d12 PRIVATE msaaref_recorder d3d12 dxgi)
  else()
    # Its COM has another calling convention than DXVK's, so msaaref_platform will not do.
    target_sources(msaaref-agent-d3d12 PRIVATE d3d12/native/adapter.cpp platform/com.cpp
                   platform/vulkan.cpp platform/native/process.cpp
                   recorder/dxgi.cpp recorder/spelling.cpp recorder/stand_in.cpp)
    target_include_directories(msaaref-agent-d3d12 SYSTEM PRIVATE
                               d3d12/native/include "${MSAAREF_DXVK_NATIVE}/include/vkd3d")
    file(GLOB libraries "${vkd3d}/*.so.1")
    target_link_libraries(msaaref-agent-d3d12 PRIVATE ${libraries} ${CMAKE_DL_LIBS})
    target_link_options(msaaref-agent-d3d12 PRIVATE LINKER:--allow-shlib-undefined)
    set(only_portable EXCLUDE_FROM_ALL)
    msaaref_native(msaaref-agent-d3d12)
  endif()
endif()

if(WIN32)
  # For the test of the container's checksum. It is neither installed nor packaged.
  add_executable(hlsl_compiler tests/windows/hlsl_compiler.cpp)
  msaaref_configure(hlsl_compiler)
  target_link_libraries(hlsl_compiler PRIVATE msaaref_platform d3dcompiler)
  add_dependencies(msaaref-agent-d3d11 hlsl_compiler)

  # A device that is lost, for the test of the Direct3D 9 agent.
  add_library(losing_d3d9 SHARED tests/windows/losing_d3d9.cpp)
  msaaref_configure(losing_d3d9)
  set_target_properties(losing_d3d9 PROPERTIES PREFIX "")
  add_dependencies(msaaref-agent-d3d9 losing_d3d9)
  return()
endif()

msaaref_tests(agent LINK msaaref_agent msaaref_shader msaaref_golden)
msaaref_tests(d3d11_agent FOLDER tests/device LABELS device slow
              LINK msaaref_shader msaaref_cost msaaref_families msaaref_run)
if(MSAAREF_TESTS)
  target_compile_definitions(d3d11_agent_tests PRIVATE
    MSAAREF_HLSL_COMPILER="${PROJECT_BINARY_DIR}/windows/bin/hlsl_compiler.exe")
endif()
msaaref_fuzzer(protocol common/serve.cpp ../devices/reply.cpp)
