# Benchmarks of what the command line does not show. `cmake --build build --target bench_layers` builds one.
foreach(name bench_layers bench_long_run)
  add_executable(${name} EXCLUDE_FROM_ALL ${name}.cpp)
  target_link_libraries(${name} PRIVATE surmise::surmise surmise_api)
endforeach()
