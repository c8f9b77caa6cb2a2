# Ordinary builds only compile the target, so that it stays in step with the code. scripts/fuzz links it.
if(SURMISE_SANITIZE MATCHES fuzzer)
  add_executable(fuzz_input fuzz_input.cpp)
  target_link_options(fuzz_input PRIVATE -fsanitize=fuzzer)
else()
  add_library(fuzz_input OBJECT fuzz_input.cpp)
endif()
target_link_libraries(fuzz_input PRIVATE surmise_owl)
