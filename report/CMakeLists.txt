surmise_layer(report surmise_logic $<TARGET_NAME_IF_EXISTS:surmise_owl>)
