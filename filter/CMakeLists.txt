surmise_layer(filter surmise_reason)
