// Short explanations by backward chaining, for the questions whose exact hypothesis is out of reach.
//
// The counter-example and the elements that the ontology gives it are contexts of the saturation. The search
// starts from a clash at the counter-example and reads the rules backwards. A premise that an element has
// costs nothing. One that it lacks is wanted in its turn, of that element or of a neighbour, until it is a
// kept expression or an edge with a kept property. That is what an explanation has to supply, and it counts
// towards the size. So the result for one size is polynomial, where the exact one has a case for each set of
// restrictions on a forgotten property.
#pragma once

#include "forget/backward/causes.hpp"
#include "forget/backward/descriptions.hpp"

namespace surmise::backward {

// The ways to give an element an atom. Each is a class expression over the kept names, and may have
// statements about other elements in it.
struct Ways {
  Concept any = Term::nothing();  // the disjunction of them all
  Terms nearest;                  // some without a disjunction, by the number of rules on the way
};

class Search {
 public:
  enum class Rules : std::uint8_t { Horn, WithCases };

  // The ontology must be consistent with the counter-example.
  Search(const Counterexample& counterexample, const Setting& setting, Rules rules = Rules::WithCases);

  // What the counter-example cannot be. Each explanation with up to `size` names makes it one of these,
  // within the scope that docs/architecture.md gives. Throws LimitReached.
  Ways clashes(unsigned size);
  // The same as statements, each of which refutes it.
  Ways refutations(unsigned size);

 private:
  class Walk;

  // Of an element: its context, and whether the kept names say all that is known of it.
  struct Start {
    ContextId context;
    bool is_exact;
  };

  const Ways& ways(Start start, Atom atom, unsigned names);
  ContextId new_successor(ContextId id, RoleId role);
  ContextId with_disjunct(ContextId id, Atom disjunct);
  bool has(ContextId id, Atom atom);
  Concept said_of(ContextId id, Concept way, bool briefly);
  Concept said_of_root(Concept way);

  Counterexample counterexample_;
  bool splits_cases_;
  bool asserts_forgotten_;
  CanonicalModel model_;
  CauseIndex causes_;
  Descriptions descriptions_;
  absl::node_hash_map<std::tuple<ContextId, bool, Atom, unsigned>, Ways> ways_;
  absl::flat_hash_map<std::pair<ContextId, RoleId>, ContextId> new_successors_;
  absl::flat_hash_map<ContextId, absl::flat_hash_set<Atom>> labels_;
};

}  // namespace surmise::backward
