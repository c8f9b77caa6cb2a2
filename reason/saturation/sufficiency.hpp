// When the contexts are a model, so that what they lack does not follow (after Steigmiller, Glimm and Liebig,
// "Coupling tableau algorithms for expressive description logics with completion-based saturation
// procedures", 2014).
//
// The model has each individual once, and below it a copy of the other end of each link, and so on without
// end. The Horn rules hold there by construction. The tests here are for the rest, and err towards a flaw.
#pragma once

#include "reason/saturation/saturation.hpp"

namespace surmise::reason::saturation {

// The rules and links of a context that may not hold together.
struct Flaw {
  std::vector<RuleId> rules;
  std::vector<std::uint32_t> links;
};

// One for each thread. Precondition: the saturation is complete and stays as it is during each call.
class Inspector {
 public:
  explicit Inspector(const Saturation& saturation)
      : saturation_(saturation), rules_(saturation.rules()), graph_(saturation.graph()) {}

  // A Disjunction rule of the context of which no disjunct is known to hold.
  std::optional<RuleId> open_disjunction(ContextId id);
  // Anything else.
  std::optional<Flaw> flaw(ContextId id);

  bool is_sufficient(ContextId id) { return !open_disjunction(id) && !flaw(id); }
  bool are_sufficient(std::span<const ContextId> contexts, const Budget& budget);

 private:
  [[nodiscard]] bool is_constrained(RoleId role) const;
  [[nodiscard]] bool is_single(const Link& link) const;
  [[nodiscard]] std::uint32_t copies(const Link& link) const;
  [[nodiscard]] std::vector<std::uint32_t> counted(const Context& context, const Rule& limit) const;
  [[nodiscard]] bool has_one(const Context& context, const Rule& limit,
                             std::span<const std::uint32_t> links) const;
  [[nodiscard]] bool every_parent_has(const Port& port, Atom atom) const;
  [[nodiscard]] bool yields_to_parent(const Context& context) const;
  [[nodiscard]] std::vector<std::uint32_t> neighbours_by_link(const Context& context,
                                                              const Port* parent) const;
  [[nodiscard]] bool has_room(const Context& context, const Rule& limit,
                              std::span<const std::uint32_t> links) const;
  [[nodiscard]] std::optional<Flaw> flaw_of_individuals(ContextId id) const;
  [[nodiscard]] std::optional<Flaw> flaw_of_disjoint_roles(const Context& context) const;
  std::optional<Flaw> flaw_of_successors(const Context& context);

  const Saturation& saturation_;
  const Rulebook& rules_;
  const Graph& graph_;
  AtomSet scratch_;
};

// By context: whether something may follow for it that its label lacks, because it reaches a flaw.
// Precondition: the ontology is consistent.
std::vector<bool> insufficient_contexts(const Saturation& saturation, unsigned threads, const Budget& budget);

}  // namespace surmise::reason::saturation
