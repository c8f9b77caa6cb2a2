# find_package(surmise) gives the target surmise::surmise.
include(CMakeFindDependencyMacro)
find_dependency(absl)
find_dependency(Threads)

include(${CMAKE_CURRENT_LIST_DIR}/surmise-targets.cmake)
