#include "normalise/edges.hpp"

#include "logic/concepts.hpp"

namespace surmise {

Terms Edges::targets(Individual source, Role role) {
  Terms found;
  const Role backwards = inverse(role);
  for (const auto edges : {knowledge_.edges_of(source), std::span<const Axiom>(assumed_)}) {
    for (const Axiom edge : edges) {
      if (edge[1] == source && roles_.implies(edge[0], role)) found.push_back(edge[2]);
      if (edge[2] == source && roles_.implies(edge[0], backwards)) found.push_back(edge[1]);
    }
  }
  return found;
}

const Terms& Edges::sources(Role role) {
  const auto [entry, added] = sources_.try_emplace(role);
  if (!added) return entry->second;
  for (const Role sub : roles_.below(role)) {
    const bool inverted = sub.is(Kind::ObjectInverseOf);
    const Role property = inverted ? sub[0] : sub;
    for (const auto edges : {knowledge_.edges_of(property), std::span<const Axiom>(assumed_)}) {
      for (const Axiom edge : edges) {
        if (edge[0] == property) entry->second.push_back(edge[inverted ? 2 : 1]);
      }
    }
  }
  sort_unique(entry->second);
  return entry->second;
}

Individual Edges::component(Individual individual) {
  if (!components_.emplace(individual, individual).second) return components_.at(individual);
  for (Terms open{individual}; !open.empty();) {
    const Individual next = open.back();
    open.pop_back();
    for (const auto edges : {knowledge_.edges_of(next), std::span<const Axiom>(assumed_)}) {
      for (const Axiom edge : edges) {
        const Individual other = edge[1] == next ? edge[2] : edge[2] == next ? edge[1] : next;
        if (components_.emplace(other, individual).second) open.push_back(other);
      }
    }
  }
  return individual;
}

}  // namespace surmise
