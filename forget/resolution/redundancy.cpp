#include "forget/resolution/redundancy.hpp"

#include "forget/tuning.hpp"
#include "logic/concepts.hpp"

namespace surmise {

bool are_disjoint(Prover* prover, Concept first, Concept second) {
  if (first == Term::nothing() || second == Term::nothing()) return true;
  return prover != nullptr && prover->excludes(first, second, tuning::steps_to_save_work);
}

Concept NormalForms::with_sign(Concept expression, bool positive) {
  const std::pair key(expression, positive);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  const bool conjunctive = expression.is(Kind::ObjectIntersectionOf);
  if (!conjunctive && !expression.is(Kind::ObjectUnionOf))
    return known_[key] = positive ? nnf(expression) : negation(expression);
  Terms parts;
  for (const Concept part : expression.operands()) parts.push_back(with_sign(part, positive));
  return known_[key] =
             conjunctive == positive ? conjunction(std::move(parts)) : disjunction(std::move(parts));
}

Redundancy::Redundancy(const ContextKey& key, SupportSet& support, Prover* prover, NormalForms& normal_forms)
    : key_(key),
      support_(support),
      prover_(prover),
      normal_forms_(normal_forms),
      key_type_(both(key.support, key.given)) {}

// A twin is not in NNF. Without a prover it is not worth walking through the two.
Concept Redundancy::both(Concept support, Concept given) {
  return has_prover() ? conjunction({normal_forms_.of(support), normal_forms_.of(given)})
                      : conjunction({support, given});
}

// The reasoner may assume no more for a clause than its marks allow it to rest on.
Concept Redundancy::assumable(Marks marks) const {
  if ((marks & Annotation) == 0) return Term::thing();
  const bool knows_individual =
      key_.element == Element::Case ? (marks & OwnEdge) != 0 : static_cast<bool>(key_.home);
  return knows_individual ? conjunction({nominal(key_.home), key_type_}) : key_type_;
}

bool Redundancy::refutes_key() {
  return are_disjoint(prover_, assumable(Annotation | OwnEdge), Term::thing());
}

bool Redundancy::refutes(const Restriction& restriction) {
  return are_disjoint(prover_, both(restriction.support, restriction.given), Term::thing());
}

bool Redundancy::proves(const Clause& rest, Term universal, Individual at) {
  if (!has_prover()) return false;
  Terms denied{normal_forms_.negation_of(support_.space().seen_from_home(normal_forms_.of(universal), at))};
  for (const Concept literal : rest.kept) {
    if (!literal.has(HasVariable)) denied.push_back(normal_forms_.negation_of(literal));
  }
  return are_disjoint(prover_, assumable(rest.marks), conjunction(std::move(denied)));
}

// A false literal goes, and a true kept part makes the rest needless.
bool Redundancy::prune_kept_literals(Clause& clause) {
  if (clause.kept.empty() || !has_prover()) return true;
  const Concept known = assumable(clause.marks);
  Clause closed{.marks = clause.marks};
  Terms literals(clause.kept.begin(), clause.kept.end());
  sort_unique(literals);
  clause.kept.clear();
  for (const Concept literal : literals) {
    // The complement of a statement would put a demand for existence into explanations.
    const bool is_statement = literal.has(HasUniversalRole);
    if (literal.has(HasVariable)) {
      clause.add_kept(literal);
    } else if (!are_disjoint(prover_, is_statement ? Term::thing() : known, literal)) {
      closed.add_kept(literal);
    } else if (!is_statement) {
      Clause found{.marks = clause.marks};
      found.add_kept(normal_forms_.negation_of(literal));
      support_.add(std::move(found), {Rule::Reasoner});
    }
  }
  clause.add_all(closed);
  if (clause.kept.size() < literals.size()) support_.restate(clause, Rule::Reasoner);
  if (closed.empty() || !are_disjoint(prover_, known, normal_forms_.negation_of(closed.kept_part())))
    return true;
  support_.add(std::move(closed), {Rule::Reasoner});
  return false;
}

// A literal that the context decides becomes a unit clause, which shortens or subsumes this one.
bool Redundancy::decide_open_literals(const Clause& clause) {
  if (clause.open.size() < 2 || !has_prover()) return true;
  const ClauseSpace& space = support_.space();
  const auto is_unit = [&](Literal literal) { return support_.unit(literal) != nullptr; };
  for (const Literal literal : clause.open) {
    if (ClauseSpace::is_combined(literal)) continue;
    if (!is_unit(literal) && !is_unit(opposite(literal)) && !tried_.insert(literal | 1U).second) continue;
    for (const Literal unit : {literal, opposite(literal)}) {
      const Concept denied = negation(space.seen_from_home(nnf(space.term(unit)), space.place(unit)));
      if (!is_unit(unit) &&
          (is_unit(opposite(unit)) || !are_disjoint(prover_, assumable(clause.marks), denied)))
        continue;
      support_.add({.open = {unit}, .marks = clause.marks}, {Rule::Reasoner});
      support_.add(clause, {Rule::Resolution});
      return false;
    }
  }
  return true;
}

}  // namespace surmise
