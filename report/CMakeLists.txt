surmise_layer(report surmise_owl surmise_match)
