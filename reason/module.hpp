// Syntactic locality (Cuenca Grau, Horrocks, Kazakov and Sattler, 2008). A module for some names entails all
// that the whole ontology entails about them, and contains every justification of that.
#pragma once

#include "logic/budget.hpp"
#include "logic/table.hpp"
#include "logic/term_map.hpp"

namespace surmise {

// What the names outside the signature are taken to be: empty, or everything.
enum class Locality : std::uint8_t { Bottom, Top };

// Whether the axiom plainly holds once the classes and properties outside `names` are replaced.
bool is_local(Axiom axiom, const TermSet& names, Locality locality = Locality::Bottom);
// The same where those in `full` are replaced by everything, and the rest by nothing.
bool is_local(Axiom axiom, const TermSet& names, const TermSet& full);

// Those of `names` that must stay out of a signature with `others` for the axiom to be local in that sense,
// once the earlier ones that need not are in it. Precondition: it is local for `others`.
Terms needed_for_locality(Axiom axiom, const Terms& names, TermSet others, const TermSet& full = {});

// Whether it is an assertion, of data too.
bool is_about_individuals(Axiom axiom);
// Whether it lets the assertions of a consistent ontology bear on its classes, by a nominal or the universal
// role.
bool ties_classes_to_individuals(Axiom axiom);

// The classes, properties and individuals of the terms, each once, in an order that depends only on the
// terms.
Terms names_in(std::span<const Term> terms);
// Adds those of one term that `known` lacks to it and to `names`.
void add_names(Term term, TermSet& known, Terms& names);

// Axioms by the names in them. Any number of threads may read one.
class ModuleIndex {
 public:
  ModuleIndex(Terms axioms, const Budget& budget, Locality locality = Locality::Bottom);

  // The module for the names in `seeds`, nearest axioms first. It costs in proportion to the axioms that
  // mention its names.
  [[nodiscard]] Terms module(std::span<const Term> seeds, const Budget& budget) const;

  [[nodiscard]] const Terms& axioms() const { return axioms_; }
  // The positions of the axioms that mention the name, in order.
  [[nodiscard]] std::span<const std::uint32_t> mentions(Term name) const;
  // Those of the axioms that are in every module.
  [[nodiscard]] const std::vector<std::uint32_t>& global() const { return global_; }

 private:
  Terms axioms_;
  Locality locality_;
  TermMap<std::uint32_t> rows_;
  Table<std::uint32_t> positions_;
  std::vector<std::uint32_t> global_;
};

// The ⊥⊤* module: both kinds in turn until nothing more goes.
Terms star_module(Terms axioms, std::span<const Term> seeds, const Budget& budget);

}  // namespace surmise
