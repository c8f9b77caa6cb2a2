#include "reason/module.hpp"

#include <numeric>

#include "logic/axioms.hpp"
#include "logic/ranges.hpp"
#include "logic/scan.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

bool is_name(Term term) {
  const Kind kind = term.kind();
  return kind == Kind::Class || kind == Kind::DataProperty || kind == Kind::NamedIndividual ||
         kind == Kind::AnonymousIndividual ||
         (kind == Kind::ObjectProperty && !term.has(HasUniversalRole | HasEmptyRole));
}

// Calls `visit` at least once for each name.
template <typename Visit>
void for_names(Term term, TermSet& seen, Visit& visit) {
  if (is_name(term)) return visit(term);
  if (term.size() > tuning::small_term && !seen.insert(term).second) return;
  for (const Term operand : term.operands()) for_names(operand, seen, visit);
}

enum class Extent : std::uint8_t { Empty, Full, Open };

class Replacement {
 public:
  Replacement(const TermSet& names, Locality locality)
      : names_(names), outside_(locality == Locality::Bottom ? Extent::Empty : Extent::Full) {}
  Replacement(const TermSet& names, const TermSet& full) : names_(names), full_(&full) {}

  [[nodiscard]] bool satisfies(Axiom axiom) const {
    const auto parts = axiom.operands();
    switch (axiom.kind()) {
      case Kind::SubClassOf:
      case Kind::SubObjectPropertyOf:
      case Kind::SubDataPropertyOf:
      case Kind::ObjectPropertyDomain:
      case Kind::ObjectPropertyRange:
      case Kind::DataPropertyDomain: return empty(axiom[0]) || full(axiom[1]);
      case Kind::EquivalentClasses:
      case Kind::EquivalentObjectProperties:
      case Kind::EquivalentDataProperties:
      case Kind::InverseObjectProperties: return all(parts, Extent::Empty) || all(parts, Extent::Full);
      case Kind::DisjointClasses:
      case Kind::DisjointObjectProperties:
      case Kind::DisjointDataProperties:
        return ranges::count_if(parts, [&](Term part) { return !empty(part); }) < 2;
      case Kind::DisjointUnion: return all(parts, Extent::Empty);
      case Kind::SymmetricObjectProperty:
      case Kind::TransitiveObjectProperty: return extent(axiom[0]) != Extent::Open;
      case Kind::ReflexiveObjectProperty:
      case Kind::ClassAssertion:
      case Kind::ObjectPropertyAssertion:
      case Kind::DataPropertyAssertion: return full(axiom[0]);
      case Kind::SameIndividual:
      case Kind::DifferentIndividuals:
      case Kind::DatatypeDefinition:
      case Kind::DLSafeRule: return false;
      case Kind::HasKey: return any(parts, Extent::Empty);
      default: return !is_logical_axiom(axiom.kind()) || empty(axiom[0]);
    }
  }

 private:
  [[nodiscard]] Extent outside(Term name) const {
    return full_ != nullptr && full_->contains(name) ? Extent::Full : outside_;
  }
  [[nodiscard]] bool empty(Term term) const { return extent(term) == Extent::Empty; }
  [[nodiscard]] bool full(Term term) const { return extent(term) == Extent::Full; }
  [[nodiscard]] bool all(std::span<const Term> terms, Extent wanted) const {
    return ranges::all_of(terms, [&](Term term) { return extent(term) == wanted; });
  }
  [[nodiscard]] bool any(std::span<const Term> terms, Extent wanted) const {
    return ranges::any_of(terms, [&](Term term) { return extent(term) == wanted; });
  }
  static Extent opposite(Extent extent) {
    return extent == Extent::Open ? extent : extent == Extent::Empty ? Extent::Full : Extent::Empty;
  }
  [[nodiscard]] Extent meet(std::span<const Term> terms, bool complemented = false) const {
    Extent result = Extent::Full;
    for (const Term term : terms) {
      const Extent part = complemented ? opposite(extent(term)) : extent(term);
      if (part == Extent::Empty) return part;
      if (part == Extent::Open) result = part;
    }
    return result;
  }
  [[nodiscard]] Extent cardinality(Term term, bool lower, bool upper) const {
    const bool zero = term[0].text() == "0";
    if (zero && !upper) return Extent::Full;
    if (!any(term.operands().subspan(1), Extent::Empty)) return Extent::Open;
    return lower && !zero ? Extent::Empty : Extent::Full;
  }

  [[nodiscard]] Extent extent(Term term) const {
    switch (term.kind()) {
      case Kind::Thing: return Extent::Full;
      case Kind::Nothing: return Extent::Empty;
      case Kind::ObjectProperty:
        if (!is_name(term)) return term.has(HasEmptyRole) ? Extent::Empty : Extent::Full;
        [[fallthrough]];
      case Kind::Class: return names_.contains(term) ? Extent::Open : outside(term);
      case Kind::DataProperty:
        return outside(term) == Extent::Full || names_.contains(term) ||
                       term.text().ends_with("#topDataProperty")
                   ? Extent::Open
                   : Extent::Empty;
      case Kind::ObjectComplementOf: return opposite(extent(term[0]));
      case Kind::ObjectInverseOf:
      case Kind::ObjectHasSelf:
      case Kind::ObjectHasValue:
      case Kind::DataHasValue:
      case Kind::DataSomeValuesFrom: return extent(term[0]);
      case Kind::ObjectPropertyChain:
      case Kind::ObjectIntersectionOf:
      case Kind::ObjectSomeValuesFrom: return meet(term.operands());
      case Kind::ObjectUnionOf: return opposite(meet(term.operands(), true));
      case Kind::ObjectAllValuesFrom:
      case Kind::DataAllValuesFrom: return empty(term[0]) || full(term[1]) ? Extent::Full : Extent::Open;
      case Kind::ObjectMinCardinality:
      case Kind::DataMinCardinality: return cardinality(term, true, false);
      case Kind::ObjectMaxCardinality:
      case Kind::DataMaxCardinality: return cardinality(term, false, true);
      case Kind::ObjectExactCardinality:
      case Kind::DataExactCardinality: return cardinality(term, true, true);
      case Kind::LeastFixpoint:
      case Kind::GreatestFixpoint: return extent(term[1]);
      default: return Extent::Open;
    }
  }

  const TermSet& names_;
  Extent outside_ = Extent::Empty;
  const TermSet* full_ = nullptr;
};

}  // namespace

bool is_local(Axiom axiom, const TermSet& names, Locality locality) {
  return axiom.size() < tuning::huge_term && Replacement(names, locality).satisfies(axiom);
}

bool is_local(Axiom axiom, const TermSet& names, const TermSet& full) {
  return axiom.size() < tuning::huge_term && Replacement(names, full).satisfies(axiom);
}

Terms needed_for_locality(Axiom axiom, const Terms& names, TermSet others, const TermSet& full) {
  Terms needed;
  for (const Term name : names) {
    others.insert(name);
    if (is_local(axiom, others, full)) continue;
    others.erase(name);
    needed.push_back(name);
  }
  return needed;
}

bool is_about_individuals(Axiom axiom) {
  return is_assertion(axiom) || axiom.is(Kind::DataPropertyAssertion) ||
         axiom.is(Kind::NegativeDataPropertyAssertion);
}

bool ties_classes_to_individuals(Axiom axiom) {
  return axiom.has(HasUniversalRole) || (axiom.has(HasIndividual) && !is_about_individuals(axiom));
}

Terms names_in(std::span<const Term> terms) {
  Terms names;
  TermSet seen;
  auto keep = [&](Term name) {
    if (seen.insert(name).second) names.push_back(name);
  };
  for (const Term term : terms) for_names(term, seen, keep);
  return names;
}

void add_names(Term term, TermSet& known, Terms& names) {
  auto learn = [&](Term name) {
    if (known.insert(name).second) names.push_back(name);
  };
  TermSet seen;
  for_names(term, seen, learn);
}

ModuleIndex::ModuleIndex(Terms axioms, const Budget& budget, Locality locality)
    : axioms_(std::move(axioms)), locality_(locality) {
  std::vector<std::uint32_t> last_mention;
  const TermSet none;
  std::uint32_t position = 0;
  scan(axioms_, budget, [&](Axiom axiom) {
    if (!is_local(axiom, none, locality)) global_.push_back(position);
    auto enter = [&](Term name) {
      const auto [place, fresh] = rows_.try_emplace(name, static_cast<std::uint32_t>(rows_.size()));
      if (fresh) last_mention.push_back(~0U);
      if (std::exchange(last_mention[place->second], position) != position)
        positions_.add(place->second, position);
    };
    TermSet seen;
    for_names(axiom, seen, enter);
    ++position;
  });
  positions_.finish();
}

std::span<const std::uint32_t> ModuleIndex::mentions(Term name) const {
  const auto found = rows_.find(name);
  if (found == rows_.end()) return {};
  return positions_[found->second];
}

Terms ModuleIndex::module(std::span<const Term> seeds, const Budget& budget) const {
  Terms names = names_in(seeds);
  TermSet known(names.begin(), names.end());
  Terms found;
  absl::flat_hash_set<std::uint32_t> taken;
  const auto consider = [&](std::uint32_t position) {
    budget.check();
    if (taken.contains(position) || is_local(axioms_[position], known, locality_)) return;
    taken.insert(position);
    found.push_back(axioms_[position]);
    add_names(found.back(), known, names);
  };
  std::size_t next = 0;
  const auto follow_names = [&] {
    for (; next < names.size(); ++next) {
      for (const std::uint32_t position : mentions(names[next])) consider(position);
    }
  };
  follow_names();
  for (const std::uint32_t position : global_) consider(position);
  follow_names();
  return found;
}

Terms star_module(Terms axioms, std::span<const Term> seeds, const Budget& budget) {
  for (std::size_t before = axioms.size() + 1; axioms.size() < before;) {
    before = axioms.size();
    for (const Locality locality : {Locality::Bottom, Locality::Top})
      axioms = ModuleIndex(std::move(axioms), budget, locality).module(seeds, budget);
  }
  return axioms;
}

}  // namespace surmise
