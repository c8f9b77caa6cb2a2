# surmise_precompiled(TARGET) lets the target use the precompiled headers of the lowest layer.
function(surmise_precompiled target)
  if(target STREQUAL surmise_logic)
    target_precompile_headers(${target} PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled.hpp)
  else()
    target_precompile_headers(${target} REUSE_FROM surmise_logic)
  endif()
endfunction()

# surmise_layer(NAME [LIBRARY...]) builds the sources of the current folder as surmise_NAME.
function(surmise_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(surmise_${name} STATIC ${sources})
  target_include_directories(surmise_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_link_libraries(surmise_${name} PUBLIC ${ARGN})
  surmise_precompiled(surmise_${name})
  set_property(GLOBAL APPEND PROPERTY SURMISE_LAYERS surmise_${name})
endfunction()

# surmise_tests(NAME [LIBRARY...]) builds the sources of the current folder as the Catch2 program test_NAME.
function(surmise_tests name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE test_support ${ARGN})
  target_precompile_headers(test_${name} REUSE_FROM test_support)
  add_test(NAME ${name} COMMAND test_${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()
