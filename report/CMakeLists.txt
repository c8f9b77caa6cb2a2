surmise_layer(report surmise_logic)
