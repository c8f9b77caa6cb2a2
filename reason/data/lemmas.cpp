#include "reason/data/lemmas.hpp"

#include "logic/axioms.hpp"
#include "logic/ranges.hpp"
#include "logic/scan.hpp"
#include "logic/term_map.hpp"
#include "reason/data/values.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason {
namespace {

// A restriction that holds only where the property has a value in the range, which may be one literal.
struct Demand {
  Concept restriction;
  Term property, range;
  bool is_exact;  // one such value is enough for it
};

std::optional<Demand> demand_of(Concept part) {
  if (part.is(Kind::DataSomeValuesFrom) || part.is(Kind::DataHasValue))
    return Demand{part, part[0], part[1], true};
  if ((!part.is(Kind::DataMinCardinality) && !part.is(Kind::DataExactCardinality)) || part[0].text() == "0")
    return std::nullopt;
  return Demand{part, part[1], part[2], part.is(Kind::DataMinCardinality) && part[0].text() == "1"};
}

class Collector {
 public:
  void add(Axiom axiom) {
    if (!axiom.has(HasData)) return;
    if (axiom.is(Kind::DataPropertyDomain)) domains_[axiom[0]].push_back(axiom[1]);
    if (axiom.is(Kind::SubDataPropertyOf)) supers_[axiom[0]].push_back(axiom[1]);
    if (axiom.is(Kind::DataPropertyAssertion)) assertions_.push_back(axiom);
    if (axiom.is(Kind::DatatypeDefinition)) defined_.insert(axiom[0]);
    if (axiom.is(Kind::EquivalentDataProperties)) {
      for (const Term one : axiom.operands())
        supers_[one].insert(supers_[one].end(), axiom.operands().begin(), axiom.operands().end());
    }
    if (is_inclusion(axiom) || is_assertion(axiom) || axiom.is(Kind::DataPropertyDomain)) survey(axiom);
  }

  Terms lemmas(const Budget& budget) {
    Terms found;
    for (const Demand& demand : demands_) {
      budget.check();
      for (const Concept above : consequences(demand.property, demand.range)) {
        if (above != demand.restriction) found.push_back(subclass_of(demand.restriction, above));
      }
    }
    for (const Axiom assertion : assertions_) {
      budget.check();
      for (const Concept type : consequences(assertion[0], assertion[2]))
        found.push_back(class_assertion(type, assertion[1]));
    }
    sort_unique(found);
    return found;
  }

 private:
  void survey(Term term) {
    if (!term.has(HasData) || !seen_.insert(term).second) return;
    if (const std::optional<Demand> demand = demand_of(term)) {
      demands_.push_back(*demand);
      if (demand->is_exact) exact_[demand->property].push_back(*demand);
    }
    for (const Term part : term.operands()) survey(part);
  }

  [[nodiscard]] bool uses_definition(Term range) const {
    const auto parts = range.operands();
    return defined_.contains(range) ||
           ranges::any_of(parts, [&](Term part) { return uses_definition(part); });
  }

  Terms consequences(Term property, Term range) {
    Terms found;
    Terms above{property};
    for (std::size_t next = 0; next < above.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
      const Term one = above[next];
      for (const Term super : supers_[one]) {
        if (!ranges::contains(above, super)) above.push_back(super);
      }
      found.insert(found.end(), domains_[one].begin(), domains_[one].end());
      for (const Demand& other : exact_[one]) {
        if (++comparisons_ > tuning::most_comparisons_of_ranges) break;
        if (range == other.range || (!uses_definition(other.range) && lies_within(range, other.range)))
          found.push_back(other.restriction);
      }
    }
    return found;
  }

  TermMap<Terms> domains_, supers_;
  TermMap<std::vector<Demand>> exact_;  // by property
  std::vector<Demand> demands_;
  Terms assertions_;
  TermSet seen_, defined_;
  std::size_t comparisons_ = 0;
};

}  // namespace

Terms data_lemmas(std::span<const Axiom> axioms, const Budget& budget) {
  Collector collector;
  scan(axioms, budget, [&](Axiom axiom) { collector.add(axiom); });
  return collector.lemmas(budget);
}

}  // namespace surmise::reason
