# A project that takes only the library needs neither the program nor its dependencies.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

find_package(CLI11 REQUIRED)

# Commands register themselves, so their objects go straight into the program: an archive would drop them.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(surmise ${sources})
set_target_properties(surmise PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS SURMISE_VERSION="${PROJECT_VERSION}")
# Inlined into its callers, the program's own `operator delete` looks like a mismatched `free`.
set_source_files_properties(heap.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(surmise PRIVATE surmise_api CLI11::CLI11 ${CMAKE_DL_LIBS})
surmise_precompiled(surmise)
surmise_start_quickly(surmise)
