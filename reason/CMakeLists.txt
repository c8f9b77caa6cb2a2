surmise_layer(reason surmise_logic)
