# Debian's Python comes first, since another one on the PATH would lack Debian's modules.
find_program(SURMISE_PYTHON python3 HINTS /usr/bin REQUIRED)

# Each *_test.py runs the built program from outside.
file(GLOB scripts CONFIGURE_DEPENDS *_test.py)
foreach(script ${scripts})
  cmake_path(GET script STEM name)
  string(REGEX REPLACE "(.*)_test" "cli_\\1" name ${name})
  add_test(NAME ${name} COMMAND ${SURMISE_PYTHON} -B -m pytest -q -p no:cacheprovider ${script}
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT SURMISE=$<TARGET_FILE:surmise>)
endforeach()
