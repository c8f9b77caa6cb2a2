// The property assertions, as a graph that can be walked in both directions and through the hierarchy.
#pragma once

#include "calculus/roles.hpp"
#include "normalise/knowledge.hpp"

namespace surmise {

class Edges {
 public:
  // `assumed` are further property assertions that count as the ontology's.
  Edges(const Knowledge& knowledge, Roles& roles, Terms assumed)
      : knowledge_(knowledge), roles_(roles), assumed_(std::move(assumed)) {}

  // The individuals that `source` is asserted to reach by the role, which may be an inverse.
  Terms targets(Individual source, Role role);

  // The individuals that have such a target, sorted.
  const Terms& sources(Role role);

  // One of the individuals that edges link with this one, and the same for them all.
  Individual component(Individual individual);

 private:
  const Knowledge& knowledge_;
  Roles& roles_;
  Terms assumed_;
  absl::node_hash_map<Role, Terms, TermHash> sources_;
  TermMap<Individual> components_;
};

}  // namespace surmise
