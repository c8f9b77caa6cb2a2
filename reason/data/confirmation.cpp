#include "reason/data/confirmation.hpp"

#include <algorithm>
#include <map>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/term_map.hpp"
#include "reason/data/values.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

struct NotUnderstood {};

bool is_counting(Kind kind) {
  return kind >= Kind::DataMinCardinality && kind <= Kind::DataExactCardinality;
}

// For each k up to `most`, the concept that at least k of the parts hold.
Terms tallies(std::span<const Concept> parts, std::size_t most) {
  Terms result(most + 1, Term::nothing());
  result[0] = Term::thing();
  if (most == 0 || parts.empty()) return result;
  result[1] = disjunction({parts.begin(), parts.end()});
  if (most == 1 || parts.size() == 1) return result;
  const Terms left = tallies(parts.first(parts.size() / 2), most);
  const Terms right = tallies(parts.subspan(parts.size() / 2), most);
  for (std::size_t total = 2; total <= most; ++total) {
    Terms ways;
    for (std::size_t k = 0; k <= total; ++k) ways.push_back(conjunction({left[k], right[total - k]}));
    result[total] = disjunction(std::move(ways));
  }
  return result;
}

class Sampler {
 public:
  Sampler(std::span<const Axiom> axioms, const Budget& budget) : budget_(budget) {
    for (const Axiom axiom : axioms) {
      if (axiom.is(Kind::DatatypeDefinition) && !definitions_.emplace(axiom[0], axiom[1]).second)
        throw NotUnderstood();
      if (axiom.is(Kind::SubDataPropertyOf)) supers_[axiom[0]].push_back(axiom[1]);
      if (axiom.is(Kind::EquivalentDataProperties)) {
        for (const Term one : axiom.operands())
          supers_[one].insert(supers_[one].end(), axiom.operands().begin(), axiom.operands().end());
      }
    }
    for (const Axiom axiom : axioms) {
      if (axiom.is(Kind::DataPropertyRange)) ranges_[axiom[0]].push_back(defined(axiom[1]));
    }
    TermSet seen;
    for (const Axiom axiom : axioms) survey(axiom, seen);
    for (const auto& [property, range] : wanted_) {
      for (const Term above : lineage(property)) {
        for (const Term bound : ranges_[above]) sample(property, bound);
      }
      sample(property, range);
    }
  }

  void add_translation(Axiom axiom, Terms& out) {
    switch (axiom.kind()) {
      case Kind::DatatypeDefinition: return;
      case Kind::SubDataPropertyOf: return add_inclusion(axiom[0], axiom[1], out);
      case Kind::EquivalentDataProperties:
        for (std::size_t i = 0; i < axiom.operands().size(); ++i)
          add_inclusion(axiom[i], axiom[(i + 1) % axiom.operands().size()], out);
        return;
      case Kind::DisjointDataProperties: return add_disjointness(axiom.operands(), out);
      case Kind::DataPropertyDomain:
        for (const Concept has : classes(axiom[0])) out.push_back(subclass_of(has, translate(axiom[1])));
        return;
      case Kind::DataPropertyRange:
        for (const Concept has : classes(axiom[0], axiom[1], Truth::False))
          out.push_back(subclass_of(has, Term::nothing()));
        return;
      case Kind::FunctionalDataProperty:
        if (const Terms all = classes(axiom[0]); all.size() > 1)
          out.push_back(Term::make(Kind::DisjointClasses, all));
        return;
      case Kind::DataPropertyAssertion:
        return out.push_back(class_assertion(having(axiom[0], axiom[2]), axiom[1]));
      case Kind::NegativeDataPropertyAssertion:
        return out.push_back(class_assertion(negation(having(axiom[0], axiom[2])), axiom[1]));
      case Kind::HasKey: return out.push_back(axiom);
      default: return out.push_back(translate(axiom));
    }
  }

 private:
  using Values = std::map<std::string, Value>;  // by family and key

  static std::string id(const Value& value) { return value.family + ' ' + value.key; }
  static Concept class_for(Term property, const std::string& value) {
    return Term::atom(Kind::Class, std::string(property.text()) + ' ' + value);
  }
  static Value known_value(Term literal) {
    const std::optional<Value> value = literal_value(literal);
    if (!value) throw NotUnderstood();
    return *value;
  }
  static std::size_t count_in(Term restriction) {
    const auto count = value_of(restriction[0]);
    if (!count || *count > tuning::most_values_counted) throw NotUnderstood();
    return *count;
  }

  void spend(std::size_t work) {
    budget_.check();
    if ((work_ += work) > tuning::work_to_confirm_data) throw NotUnderstood();
  }

  Term defined(Term range, std::size_t depth = 0) {
    spend(1);
    if (const auto found = definitions_.find(range); found != definitions_.end()) {
      if (depth == tuning::most_values_counted) throw NotUnderstood();
      return defined(found->second, depth + 1);
    }
    if (definitions_.empty() || is_atom(range.kind()) || range.is(Kind::Literal)) return range;
    Terms parts;
    for (const Term part : range.operands()) parts.push_back(defined(part, depth));
    return Term::make(range.kind(), parts);
  }

  // The property and those above it.
  Terms lineage(Term property) {
    Terms all{property};
    TermSet seen{property};
    for (std::size_t next = 0; next < all.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
      spend(1);
      for (const Term super : supers_[all[next]]) {
        if (seen.insert(super).second) all.push_back(super);
      }
    }
    return all;
  }

  void allow(Term property, const Value& value) {
    for (const Term above : lineage(property)) values_[above].try_emplace(id(value), value);
  }

  // Keeps only the samples that the declared ranges certainly allow.
  void sample(Term property, Term range) {
    for (const Value& value : samples(range, enough_)) {
      bool fits = in_range(value, range) != Truth::Unknown;
      for (const Term above : lineage(property)) {
        for (const Term bound : ranges_[above]) fits &= in_range(value, bound) == Truth::True;
      }
      if (fits) allow(property, value);
    }
  }

  void survey(Term term, TermSet& seen) {
    if (!term.has(HasData) || !seen.insert(term).second) return;
    const Kind kind = term.kind();
    if (kind == Kind::DataProperty && term.text().starts_with("http://www.w3.org/2002/07/owl#"))
      throw NotUnderstood();
    if (kind == Kind::DataPropertyAssertion || kind == Kind::DataHasValue) {
      allow(term[0], known_value(term.operands().back()));
    } else if (is_data_restriction(kind)) {
      wanted_.emplace_back(term[is_counting(kind) ? 1 : 0], defined(term.operands().back()));
      if (is_counting(kind)) enough_ = std::max(enough_, count_in(term) + 1);
    }
    for (const Term part : term.operands()) survey(part, seen);
  }

  Concept having(Term property, Term literal) {
    const std::string value = id(known_value(literal));
    return values_[property].contains(value) ? class_for(property, value) : Term::nothing();
  }

  // For the values of the property that are in the range, or are not.
  Terms classes(Term property, Term range = {}, Truth wanted = Truth::True) {
    if (range) range = defined(range);
    Terms found;
    for (const auto& [name, value] : values_[property]) {
      spend(range ? range.size() : 1);
      const Truth inside = range ? in_range(value, range) : wanted;
      if (inside == Truth::Unknown) throw NotUnderstood();
      if (inside == wanted) found.push_back(class_for(property, name));
    }
    return found;
  }

  void add_inclusion(Term sub, Term super, Terms& out) {
    spend(values_[sub].size());
    for (const auto& [name, value] : values_[sub])
      out.push_back(subclass_of(class_for(sub, name), class_for(super, name)));
  }

  void add_disjointness(std::span<const Term> properties, Terms& out) {
    std::map<std::string, Terms> holders;
    for (const Term property : properties) {
      for (const auto& [name, value] : values_[property]) holders[name].push_back(class_for(property, name));
    }
    for (const auto& [name, group] : holders) {
      if (group.size() > 1) out.push_back(Term::make(Kind::DisjointClasses, group));
    }
  }

  Concept restriction(Term term) {
    if (term.is(Kind::DataHasValue)) return having(term[0], term[1]);
    if (term.is(Kind::DataSomeValuesFrom)) return disjunction(classes(term[0], term[1]));
    if (term.is(Kind::DataAllValuesFrom))
      return negation(disjunction(classes(term[0], term[1], Truth::False)));
    const std::size_t count = count_in(term);
    const Terms parts = classes(term[1], term[2]);
    spend(parts.size() * (count + 1) * (count + 1));
    const Terms at_least = tallies(parts, count + 1);
    return conjunction({term.is(Kind::DataMaxCardinality) ? Term::thing() : at_least[count],
                        term.is(Kind::DataMinCardinality) ? Term::thing() : negation(at_least[count + 1])});
  }

  Term translate(Term term) {
    if (!term.has(HasData)) return term;
    if (const auto found = translated_.find(term); found != translated_.end()) return found->second;
    if (is_data_restriction(term.kind())) return translated_[term] = restriction(term);
    Terms parts;
    for (const Term part : term.operands()) parts.push_back(translate(part));
    // In a set, two members that became the same would count as one.
    const Term result = Term::make(term.kind(), parts);
    const bool disjoint = term.is(Kind::DisjointClasses) || term.is(Kind::DisjointUnion);
    if (disjoint && result.operands().size() != parts.size()) throw NotUnderstood();
    return translated_[term] = result;
  }

  const Budget& budget_;
  TermMap<Term> definitions_, translated_;
  TermMap<Terms> supers_, ranges_;
  std::map<Term, Values> values_;
  std::vector<std::pair<Term, Term>> wanted_;  // the properties and ranges of restrictions
  std::size_t enough_ = 2;
  std::size_t work_ = 0;
};

}  // namespace

std::optional<Terms> with_sampled_data(std::span<const Axiom> axioms, const Budget& budget) try {
  Terms telling(axioms.begin(), axioms.end());
  std::erase_if(telling, [](Axiom axiom) {
    return axiom.is(Kind::SubDataPropertyOf) &&
           axiom[1].text() == "http://www.w3.org/2002/07/owl#topDataProperty";
  });
  Sampler sampler(telling, budget);
  Terms result;
  for (const Axiom axiom : telling) sampler.add_translation(axiom, result);
  return result;
} catch (const NotUnderstood&) {
  return std::nullopt;
}

}  // namespace surmise
