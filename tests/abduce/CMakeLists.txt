find_package(PkgConfig REQUIRED)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET z3)

surmise_tests(abduce surmise_abduce surmise_owl PkgConfig::Z3)
