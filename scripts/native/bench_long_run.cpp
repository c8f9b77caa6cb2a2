// Shows the resident memory of one process over many questions, and over many loads.
// Usage: bench_long_run LARGE_ONTOLOGY, from the root of the repository
#include <functional>
#include <iostream>
#include <surmise/surmise.hpp>

#include "logic/system.hpp"

namespace {

void repeat(const char* what, std::size_t times, const std::function<void(std::size_t)>& work) {
  for (std::size_t done = 1; done <= times; ++done) {
    work(done);
    if (done == times / 100 || done == times)
      std::cout << done << ' ' << what << ": " << (surmise::resident_bytes() >> 10U) << " kB" << std::endl;
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const surmise::Explainer clinic("data/clinic.omn");
  repeat("questions", 100'000, [&](std::size_t number) {
    const std::string name = "patient" + std::to_string(number);
    const std::string type = number % 2 == 0 ? "Feverish" : "met some (Coughing and not {" + name + "})";
    if (clinic.abduce({.observe = {name + " Type " + type}}).status != "explained") std::abort();
  });
  repeat("loads", 100, [&](std::size_t) {
    if (surmise::Explainer(argv[1]).check().status != "consistent") std::abort();
  });
}
