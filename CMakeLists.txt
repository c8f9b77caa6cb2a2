cmake_minimum_required(VERSION 3.22)
project(surmise VERSION 0.1.0 LANGUAGES CXX)

option(SURMISE_TESTS "Build the tests" OFF)
option(SURMISE_WERROR "Treat warnings as errors" OFF)
set(SURMISE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

include(cmake/toolchain.cmake)
include(cmake/layer.cmake)
include(cmake/startup.cmake)

find_package(absl REQUIRED)
surmise_use_abseil_archives()
find_package(Threads REQUIRED)
# These are only headers, and only the build needs them.
find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(range-v3 REQUIRED)
include_directories(SYSTEM ${Boost_INCLUDE_DIRS})
foreach(library nlohmann_json::nlohmann_json range-v3::range-v3)
  include_directories(SYSTEM $<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>)
endforeach()

# Bottom to top: a layer includes only layers before it.
foreach(layer logic owl reason calculus normalise forget filter interpolate abduce hitting_set match generate repair report api cli)
  add_subdirectory(${layer})
endforeach()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()

if(SURMISE_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(scripts/native)
endif()
