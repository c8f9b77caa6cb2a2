find_package(Boost REQUIRED)
# Z3 is loaded on first use, so only its header is needed here.
find_path(Z3_INCLUDE_DIR z3.h PATH_SUFFIXES z3 REQUIRED)

surmise_layer(match surmise_logic ${CMAKE_DL_LIBS})
target_include_directories(surmise_match SYSTEM PRIVATE ${Boost_INCLUDE_DIRS} ${Z3_INCLUDE_DIR})
