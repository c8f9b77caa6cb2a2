#include "abduce/neighbours.hpp"

#include <queue>

#include "abduce/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

// Dijkstra's algorithm over names. The way through one is as long as the number of its mentions.
class Walk {
 public:
  Walk(const ModuleIndex& statements, const ModuleIndex& ontology)
      : statements_(statements), ontology_(ontology) {}

  Neighbours from(std::uint32_t start) {
    Neighbours found;
    enter(statements_.axioms()[start], 0);
    while (!due_.empty() && found.size() < tuning::enough_neighbours &&
           read_ < tuning::axioms_for_neighbours) {
      const auto [distance, name] = due_.top();
      due_.pop();
      for (const std::uint32_t position : statements_.mentions(name)) {
        if (position == start || ranges::contains(found, position)) continue;
        found.push_back(position);
        enter(statements_.axioms()[position], distance);
      }
      if (ontology_.mentions(name).size() > tuning::axioms_for_neighbours) continue;
      for (const std::uint32_t position : ontology_.mentions(name))
        enter(ontology_.axioms()[position], distance);
    }
    ranges::sort(found);
    return found;
  }

 private:
  using Entry = std::pair<std::size_t, Term>;

  void enter(Term term, std::size_t distance) {
    ++read_;
    Terms names;
    add_names(term, seen_, names);
    for (const Term name : names) {
      const std::size_t mentions = statements_.mentions(name).size();
      if (mentions <= tuning::few_to_compare)
        due_.emplace(distance + mentions + ontology_.mentions(name).size(), name);
    }
  }

  const ModuleIndex& statements_;
  const ModuleIndex& ontology_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> due_;
  TermSet seen_;
  std::size_t read_ = 0;
};

}  // namespace

Neighbours all_but(std::uint32_t own, std::size_t count) {
  Neighbours others;
  for (std::uint32_t position = 0; position < count; ++position) {
    if (position != own) others.push_back(position);
  }
  return others;
}

std::vector<Neighbours> neighbours_among(const Terms& statements, Prover& prover) {
  std::vector<Neighbours> all;
  if (statements.size() <= tuning::few_to_compare) {
    for (std::uint32_t i = 0; i < statements.size(); ++i) all.push_back(all_but(i, statements.size()));
    return all;
  }
  Terms axioms;
  for (const Concept one : statements) axioms.push_back(subclass_of(Term::thing(), one));
  const ModuleIndex index(std::move(axioms), prover.budget());
  const ModuleIndex& ontology = prover.reasoner().modules(prover.budget());
  for (std::uint32_t i = 0; i < statements.size(); ++i) {
    prover.budget().check();
    all.push_back(Walk(index, ontology).from(i));
  }
  return all;
}

}  // namespace surmise
