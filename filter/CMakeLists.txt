surmise_layer(filter surmise_forget)
