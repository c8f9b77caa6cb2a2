surmise_layer(abduce surmise_filter)
