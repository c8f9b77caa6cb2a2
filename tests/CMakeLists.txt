find_package(Catch2 REQUIRED)

# Optimising Catch2's macros costs more time than it saves.
add_compile_options(-O0)

add_library(test_main STATIC support/main.cpp)
if(Catch2_VERSION VERSION_LESS 3)
  target_link_libraries(test_main PUBLIC Catch2::Catch2)
else()
  target_link_libraries(test_main PUBLIC Catch2::Catch2WithMain)
  target_compile_definitions(test_main PUBLIC SURMISE_CATCH_3)
endif()

add_library(test_support STATIC support/seeds.cpp)
target_link_libraries(test_support PUBLIC test_main surmise_logic)
target_precompile_headers(test_support PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled.hpp support/catch.hpp)

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(folder ${folders})
  cmake_path(GET folder PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
