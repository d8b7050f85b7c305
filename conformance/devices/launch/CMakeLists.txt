# The programs that start and stop an agent on Linux.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/libexec/msaaref")

add_executable(msaaref_keeper keeper.cpp)
add_executable(msaaref_has_display has_display.cpp)
target_link_libraries(msaaref_has_display PRIVATE ${CMAKE_DL_LIBS})
# Without "msaaref" in its name, the keeper survives `pkill msaaref` to clean up after it.
set_target_properties(msaaref_keeper PROPERTIES OUTPUT_NAME keeper)
set_target_properties(msaaref_has_display PROPERTIES OUTPUT_NAME has-display)

add_library(msaaref_wine_trigger MODULE wine_trigger.cpp)
target_link_libraries(msaaref_wine_trigger PRIVATE ${CMAKE_DL_LIBS})
target_link_options(msaaref_wine_trigger PRIVATE LINKER:--as-needed)
set_target_properties(msaaref_wine_trigger PROPERTIES PREFIX "" OUTPUT_NAME wine-trigger
                      LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
add_dependencies(msaaref_keeper msaaref_wine_trigger)

foreach(program msaaref_keeper msaaref_has_display msaaref_wine_trigger)
  msaaref_configure(${program})
  install(TARGETS ${program} DESTINATION libexec/msaaref)
endforeach()

foreach(script native.sh stack.sh wine.sh wrap.sh)
  configure_file(${script} "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${script}" COPYONLY)
  install(PROGRAMS ${script} DESTINATION libexec/msaaref)
endforeach()

# For the stack `swiftshader`.
find_path(MSAAREF_VULKAN_HEADERS vulkan/vulkan.h)
if(MSAAREF_VULKAN_HEADERS)
  add_library(msaaref_swiftshader_wrapper MODULE swiftshader_wrapper.cpp)
  msaaref_configure(msaaref_swiftshader_wrapper)
  target_include_directories(msaaref_swiftshader_wrapper SYSTEM PRIVATE "${MSAAREF_VULKAN_HEADERS}")
  target_link_libraries(msaaref_swiftshader_wrapper PRIVATE ${CMAKE_DL_LIBS})
  # The loader unloads a driver between its questions, and the wrapper's state must outlast that.
  target_link_options(msaaref_swiftshader_wrapper PRIVATE LINKER:-z,nodelete)
  set_target_properties(msaaref_swiftshader_wrapper PROPERTIES PREFIX "" OUTPUT_NAME swiftshader-wrapper
                        LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
  add_dependencies(msaaref_keeper msaaref_swiftshader_wrapper)
  install(TARGETS msaaref_swiftshader_wrapper DESTINATION libexec/msaaref)
endif()
