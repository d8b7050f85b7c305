# The serve loop and the shader builder are portable, so that they can be tested without Wine.
set(common_folders common)
if(WIN32)
  list(APPEND common_folders common/windows)
endif()
msaaref_library(agent FOLDERS ${common_folders} LINK msaaref_wire)
msaaref_library(shader FOLDERS shader LINK msaaref_scene)

if(WIN32)
  file(GLOB sources CONFIGURE_DEPENDS d3d11/*.cpp d3d11/calls/*.cpp)
  add_executable(msaaref-agent-d3d11 ${sources})
  msaaref_configure(msaaref-agent-d3d11)
  target_link_libraries(msaaref-agent-d3d11 PRIVATE msaaref_agent msaaref_shader d3d11 dxgi)

  file(GLOB sources CONFIGURE_DEPENDS d3d9/*.cpp)
  add_executable(msaaref-agent-d3d9 ${sources})
  msaaref_configure(msaaref-agent-d3d9)
  target_link_libraries(msaaref-agent-d3d9 PRIVATE msaaref_agent d3d9)
endif()
