# Z3 is loaded on first use, so only its header is needed here.
find_path(Z3_INCLUDE_DIR z3.h PATH_SUFFIXES z3 REQUIRED)

surmise_layer(match surmise_logic)
target_include_directories(surmise_match SYSTEM PRIVATE ${Z3_INCLUDE_DIR})
