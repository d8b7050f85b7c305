# Tests of the whole product, as a user meets it.

# Each shader runs once, so optimizing it is wasted; and wined3d's command thread spins on a core.
set(quick_devices "GALLIVM_PERF=nopt;WINE_D3D_CONFIG=csmt=0")

# msaaref_script_test(<name> <labels> <script> [<argument>...])
function(msaaref_script_test name labels script)
  add_test(NAME ${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${script}" ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS "${labels}" TIMEOUT 1200 SKIP_RETURN_CODE 77
    ENVIRONMENT "MSAAREF_BUILD=${PROJECT_BINARY_DIR};CXX=${CMAKE_CXX_COMPILER};${quick_devices}")
endfunction()

# Each stack against its baseline. If a stack is missing, these fail. Three add nothing to the
# others, so only `ctest -L other_stack` replays them.
foreach(stack wine-gl wine-vulkan dxvk dxvk-current dxvk-native swiftshader)
  set(labels device)
  if(stack MATCHES "^(wine-vulkan|dxvk|dxvk-current)$")
    list(APPEND labels other_stack)
  elseif(NOT stack STREQUAL wine-gl)
    list(APPEND labels slow)
  endif()
  foreach(device d3d11 d3d9)
    string(REPLACE -d3d11 "" name ${stack}-${device})
    msaaref_script_test(conform.${name} "${labels}" replay.py $<TARGET_FILE:msaaref> ${stack} ${device})
  endforeach()
  msaaref_script_test(attribution.${stack} "${labels};slow" attribution.sh ${stack})
  # The longest start first, and attribution then finds the shaders in Mesa's cache.
  set_tests_properties(conform.${stack} PROPERTIES COST 100)
  set_tests_properties(attribution.${stack} PROPERTIES DEPENDS conform.${stack})
endforeach()
if(TARGET agents)
  add_dependencies(quick agents)
endif()

msaaref_script_test(causes.wine-gl "device;slow" causes.sh wine-gl)
set_tests_properties(causes.wine-gl PROPERTIES DEPENDS conform.wine-gl)
msaaref_script_test(collect "device;slow" collect.sh)
msaaref_script_test(evidence "device" evidence.sh)
msaaref_script_test(example_agent "" example_agent.sh)
msaaref_script_test(fetch_content "packaging;slow" fetch_content.sh)
msaaref_script_test(findings docs findings.sh)
msaaref_script_test(moved "" moved.sh)
msaaref_script_test(native "device;slow" native.sh)
msaaref_script_test(portable "device;packaging;slow" portable.sh)
msaaref_script_test(packages "device;packaging;slow" packages.sh)
msaaref_script_test(processes "device;slow" processes.sh)
msaaref_script_test(profile "device;slow" profile.sh)
msaaref_script_test(slips slow slips.sh)
msaaref_script_test(stacks "device;slow" stacks.sh)
add_test(NAME json_vectors COMMAND "${MSAAREF_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/json_vectors.py"
         $<TARGET_FILE:msaaref>)
add_test(NAME images COMMAND "${MSAAREF_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/images.py"
         $<TARGET_FILE:msaaref>)
set_tests_properties(images PROPERTIES LABELS slow)
add_test(NAME folders COMMAND "${MSAAREF_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/folders.py")
add_test(NAME links COMMAND "${MSAAREF_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/links.py")
if(TARGET windows_zip)
  msaaref_script_test(windows_zip "device;packaging;slow" windows_zip.sh)
endif()

file(GLOB pages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/README.md" "${PROJECT_SOURCE_DIR}/docs/*.md")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${pages})
foreach(page IN LISTS pages)
  cmake_path(GET page STEM name)
  file(STRINGS "${page}" examples REGEX "^```sh$")
  if(examples)
    msaaref_script_test(docs.${name} "device;docs;slow" docs.sh "${page}")
  endif()
endforeach()
