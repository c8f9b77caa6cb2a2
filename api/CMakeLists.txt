surmise_layer(api surmise_report)
target_include_directories(surmise_api PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)

# What other projects link: the public header, without the layers' own.
add_library(surmise_library INTERFACE)
add_library(surmise::surmise ALIAS surmise_library)
set_target_properties(surmise_library PROPERTIES EXPORT_NAME surmise)
target_include_directories(surmise_library INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(surmise_library INTERFACE $<LINK_ONLY:surmise_api>)
target_compile_features(surmise_library INTERFACE cxx_std_20)
