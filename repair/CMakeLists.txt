surmise_layer(repair surmise_filter)
