surmise_layer(calculus surmise_logic absl::inlined_vector)
