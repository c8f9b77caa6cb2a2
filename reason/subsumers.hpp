// The superclasses that the saturation misses. A model of a class names all that there might be, and each of
// those is refuted by another model or proved (Glimm, Horrocks, Motik, Shearer and Stoilos, 2012).
#pragma once

#include <functional>

#include "reason/reasoner.hpp"

namespace surmise::reason {

struct FurtherSubsumers {
  std::vector<std::pair<Concept, Terms>> found;  // Nothing for an unsatisfiable class
  Terms undecided;
};

// All classes together get a few times the patience, and a little for each.
// Precondition: the reasoner's saturation has a context for each of the classes, of which one may be Thing.
FurtherSubsumers further_subsumers(const Terms& classes, Reasoner& reasoner, std::uint64_t patience,
                                   unsigned threads, const Budget& budget,
                                   const std::function<void(std::size_t done, std::size_t total)>& progress);

}  // namespace surmise::reason
