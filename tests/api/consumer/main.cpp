// Usage: consumer ONTOLOGY AXIOM
#include <iostream>
#include <surmise/surmise.hpp>

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  try {
    surmise::Explainer explainer(argv[1]);
    std::cout << explainer.explain({.observe = {argv[2]}}).report;
  } catch (const surmise::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
