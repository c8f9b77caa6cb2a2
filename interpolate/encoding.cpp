#include "interpolate/encoding.hpp"

#include "calculus/clause.hpp"
#include "interpolate/naming.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {
namespace {

// Rewrites the restrictions in a set of clauses, innermost first.
class Encoder {
 public:
  using Rewrite = std::function<Concept(Concept restriction)>;

  Encoder(const ClauseSet& clauses, PropertyBox& box, PropertyPaths& paths, std::string_view prefix)
      : clauses_(clauses), box_(box), paths_(paths), prefix_(prefix) {}

  Encoded run(const Rewrite& rewrite) {
    for (const Concept clause : clauses_.all()) result_.clauses.push_back(encoded(clause, rewrite));
    append(result_.clauses, steps_);
    return std::move(result_);
  }

  [[nodiscard]] bool is_open(Concept c) const {
    return clauses_.is_open(c) || !signed_names(c, states_).empty();
  }

  // The first state. Steps along kept properties are mirrored only if `kept_too`.
  Concept automaton_for(Concept universal, bool kept_too) {
    const auto is_mirrored = [&](Role role) { return (kept_too || is_open(role)) && box_.leads_back(role); };
    if (paths_.is_simple(universal[0]) && !is_mirrored(universal[0])) return universal;
    const PropertyPaths::Automaton& automaton = paths_.of(universal[0]);
    const Terms states = new_states(automaton.size(), universal);
    for (std::size_t from = 0; from < automaton.size(); ++from) {
      if (automaton[from].accepts) add(opposite(states[from]), universal[1]);
      for (const auto& [role, to] : automaton[from].steps) {
        add(opposite(states[from]), only(role, states[to]));
        if (is_mirrored(role)) add(states[to], only(inverse(role), opposite(states[from])));
      }
    }
    return states.front();
  }

 private:
  Concept encoded(Concept c, const Rewrite& rewrite) {
    if (!has_monotone_parts(c)) return c;
    if (const auto found = known_.find(c); found != known_.end()) return found->second;
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(encoded(operand, rewrite));
    const Concept own = rebuild(c, std::move(operands));
    return known_[c] = is_restriction(c) && is_restriction(own) ? rewrite(own) : own;
  }

  Terms new_states(std::size_t count, Concept universal) {
    Terms states;
    while (states.size() < count) {
      const Concept state = helper_class(prefix_ + std::to_string(states_.size()));
      states_.insert(state);
      result_.states.push_back(state);
      states.push_back(literal_for(universal, state));
    }
    return states;
  }

  void add(Concept first, Concept second) { steps_.push_back(disjunction({first, second})); }

  const ClauseSet& clauses_;
  PropertyBox& box_;
  PropertyPaths& paths_;
  std::string prefix_;
  TermSet states_;
  Terms steps_;
  TermMap<Concept> known_;
  Encoded result_;
};

}  // namespace

Terms Encoded::on_states() const {
  const TermSet wanted(states.begin(), states.end());
  Terms found = clauses;
  std::erase_if(found, [&](Concept clause) { return signed_names(clause, wanted).empty(); });
  return found;
}

Encoded encode_forgotten_paths(const ClauseSet& clauses, PropertyBox& box, const TermSet& incomplete,
                               const Forgotten& forgotten) {
  Encoder encoder(clauses, box, box.paths(), "early state ");
  const auto universal = [&](Concept c) {
    const bool is_due =
        is_restriction(c) && (!forgotten.spares(c[0]) || incomplete.contains(property_of(c[0])));
    return is_due ? encoder.automaton_for(c, false) : c;
  };
  return encoder.run([&](Concept c) {
    if (c.is(Kind::ObjectAllValuesFrom)) return universal(c);
    const Terms functional = box.functional_above(c[0]);
    if (functional.empty() || !encoder.is_open(c)) return c;
    Terms parts{some(c[0], Term::thing())};
    for (const Role role : functional) parts.push_back(universal(only(role, c[1])));
    return conjunction(std::move(parts));
  });
}

Encoded encode_kept_paths(const ClauseSet& clauses, PropertyBox& box, PropertyPaths& paths) {
  Encoder encoder(clauses, box, paths, "late state ");
  return encoder.run([&](Concept c) {
    const bool is_due = c.is(Kind::ObjectAllValuesFrom) && !encoder.is_open(c[0]) && encoder.is_open(c[1]);
    return is_due ? encoder.automaton_for(c, true) : c;
  });
}

}  // namespace surmise
