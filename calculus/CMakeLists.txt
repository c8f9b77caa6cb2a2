surmise_layer(calculus surmise_logic absl::inlined_vector absl::node_hash_map)
