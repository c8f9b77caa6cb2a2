surmise_layer(report surmise_owl)
