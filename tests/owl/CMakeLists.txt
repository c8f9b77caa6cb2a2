surmise_tests(owl surmise_owl)
