surmise_tests(api surmise::surmise)

# Built here too, so that the compiler and clang-tidy see it.
add_library(test_consumer OBJECT consumer/main.cpp)
target_link_libraries(test_consumer PRIVATE surmise::surmise)
