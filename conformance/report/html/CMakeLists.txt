# The page's sources become one string in the program, so that a report needs no other file.
function(read_page variable)
  set(text "")
  foreach(name IN LISTS ARGN)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page/${name})
    file(READ page/${name} part)
    string(APPEND text "${part}")
  endforeach()
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

read_page(style style.css)
read_page(script dom.js terms.js plane.js panes.js readout.js viewer.js detail.js summary.js list.js
          main.js)
read_page(page page.html)
string(CONFIGURE "${page}" page @ONLY)
file(CONFIGURE OUTPUT page.inc CONTENT "R\"page(@page@)page\"" @ONLY)

msaaref_library(html FOLDERS . LINK msaaref_report msaaref_explain Boost::headers lodepng::lodepng)
target_include_directories(msaaref_html PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")

if(MSAAREF_TESTS)
  add_test(NAME html COMMAND "${MSAAREF_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/tests/browser_test.py")
  set_tests_properties(html PROPERTIES TIMEOUT 1200 LABELS slow
    ENVIRONMENT "MSAAREF=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/msaaref")
endif()
