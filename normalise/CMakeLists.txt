surmise_layer(normalise surmise_calculus absl::node_hash_map)
