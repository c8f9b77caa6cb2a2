surmise_layer(logic absl::flat_hash_map absl::flat_hash_set Threads::Threads ${CMAKE_DL_LIBS})
