surmise_tests(match surmise_match surmise_owl $<TARGET_NAME_IF_EXISTS:surmise_reason>)
