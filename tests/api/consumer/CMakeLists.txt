# A project of its own that uses the library. scripts/check-install builds it both ways.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(SURMISE_URL)
  include(FetchContent)
  FetchContent_Declare(surmise GIT_REPOSITORY ${SURMISE_URL} GIT_TAG ${SURMISE_TAG})
  FetchContent_MakeAvailable(surmise)
else()
  find_package(surmise 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE surmise::surmise)
