# The programs that start and stop an agent on Linux.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/libexec/msaaref")

add_executable(msaaref_keeper keeper.cpp)
add_executable(msaaref_has_display has_display.cpp)
target_link_libraries(msaaref_has_display PRIVATE ${CMAKE_DL_LIBS})
# Without "msaaref" in its name, the keeper survives `pkill msaaref` to clean up after it.
set_target_properties(msaaref_keeper PROPERTIES OUTPUT_NAME keeper)
set_target_properties(msaaref_has_display PROPERTIES OUTPUT_NAME has-display)

foreach(program msaaref_keeper msaaref_has_display)
  msaaref_configure(${program})
  install(TARGETS ${program} DESTINATION libexec/msaaref)
endforeach()

foreach(script stack.sh wine.sh)
  configure_file(${script} "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${script}" COPYONLY)
  install(PROGRAMS ${script} DESTINATION libexec/msaaref)
endforeach()
