surmise_tests(logic surmise_logic)
