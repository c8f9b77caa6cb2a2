// Times how long the saturation takes to add an axiom, derive what follows, and take it off again.
// Usage: bench_layers ONTOLOGY
#include <iostream>
#include <random>

#include "logic/axioms.hpp"
#include "logic/signature.hpp"
#include "owl/load.hpp"
#include "reason/saturation/refuter.hpp"

int main(int argc, char** argv) {
  using namespace surmise;
  using namespace reason::saturation;
  if (argc != 2) return 2;
  const Budget unlimited;
  const Ontology ontology = load_ontology(argv[1], {}, unlimited);
  const Terms classes = atoms_of(ontology.axioms, Kind::Class);
  Refuter refuter(reason::Source(ontology.axioms, unlimited), 1, unlimited);
  if (!refuter.prepare(classes, unlimited)) return 1;

  std::mt19937 random(1);
  std::vector<double> times(2000);
  for (double& microseconds : times) {
    const Concept sub = classes[random() % classes.size()];
    const Axiom axiom = subclass_of(sub, classes[random() % classes.size()]);
    const auto start = Budget::Clock::now();
    {
      const Layer layer(refuter.saturation());
      refuter.saturation().extend([&](Normaliser& normaliser) { normaliser.add_axiom(axiom); });
      refuter.saturation().run(unlimited);
    }
    microseconds = std::chrono::duration<double, std::micro>(Budget::Clock::now() - start).count();
  }
  std::sort(times.begin(), times.end());
  std::cout << "median " << times[times.size() / 2] << " µs, 90th percentile " << times[times.size() * 9 / 10]
            << " µs\n";
}
