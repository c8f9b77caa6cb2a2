find_program(SURMISE_PYTHON python3 HINTS /usr/bin REQUIRED)

add_test(NAME evaluation COMMAND ${SURMISE_PYTHON} -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}
         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(evaluation PROPERTIES ENVIRONMENT SURMISE=$<TARGET_FILE:surmise>)
