#include "repair/analogies.hpp"

#include <algorithm>
#include <map>

#include "logic/concepts.hpp"
#include "repair/tuning.hpp"

namespace surmise {
namespace {

struct Patterns {
  std::map<Role, double> roles;  // by how alike the classes are that use them
  double total = 0;
  std::size_t count = 0;
  Terms genera;

  void add(Concept definition, double likeness) {
    if (count++ >= tuning::most_patterns) return;
    for (const Concept part : conjuncts(definition)) {
      if (part.is(Kind::Class)) genera.push_back(part);
      if (!part.is(Kind::ObjectSomeValuesFrom)) continue;
      roles[part[0]] += likeness * likeness;
      total += likeness * likeness;
    }
  }
};

}  // namespace

std::vector<Analogy> analogies(Concept name, const ToldIndex& told, Wording& wording) {
  Patterns patterns;
  Terms named_within;
  for (const auto& [other, likeness] : wording.nearest(name, tuning::namesakes_for_patterns)) {
    for (const Concept definition : told.definitions(other)) patterns.add(definition, likeness);
    if (wording.recurring(other, name) >= tuning::least_recurring * wording.recurring(other, other))
      named_within.push_back(other);
  }
  if (named_within.size() > tuning::most_patterns) named_within.resize(tuning::most_patterns);
  Terms& genera = patterns.genera;
  genera.insert(genera.end(), named_within.begin(), named_within.end());
  sort_unique(genera);

  std::vector<Analogy> found;
  for (const Concept genus : genera) {
    for (const Concept filler : named_within) {
      // The filler has to add something to the name.
      const double likeness = wording.making_up(std::array{genus, filler}, name);
      if (genus == name || likeness < tuning::least_likeness ||
          likeness <= wording.making_up(std::array{genus}, name))
        continue;
      for (const auto& [role, weight] : patterns.roles)
        found.push_back({conjunction({genus, some(role, filler)}), likeness, weight / patterns.total});
    }
  }
  return found;
}

}  // namespace surmise
