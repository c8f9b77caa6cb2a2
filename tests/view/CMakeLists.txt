surmise_tests(view surmise_view surmise_owl)
