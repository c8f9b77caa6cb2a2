#include "forget/ackermann/forgetter.hpp"

#include "calculus/clause.hpp"
#include "forget/ackermann/properties.hpp"
#include "forget/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

std::uint64_t growth(const Isolation& isolation) {
  std::uint64_t size = 0;
  for (const Annotated& bound : isolation.bounds) size += bound.clause.size();
  return size * isolation.others.size();
}

// What the bounds take beyond their first copy, and beyond the literals that they replace.
std::uint64_t repetition(const Isolation& isolation) {
  const std::uint64_t copies = isolation.others.size();
  return growth(isolation) == 0 ? 0 : (copies - 1) * (growth(isolation) / copies - 1);
}

// What stands for the pivot's complement: the conjunction of its bounds, or of those without the annotation.
Concept meaning(const Isolation& isolation, bool with_annotated) {
  Terms parts;
  for (const auto& [bound, annotated] : isolation.bounds) {
    if (with_annotated || !annotated) parts.push_back(bound);
  }
  const Concept all = conjunction(std::move(parts));
  if (!isolation.cyclic) return all;
  const Term variable = Term::atom(Kind::Variable, "D");
  return fixpoint(Kind::GreatestFixpoint, variable, substitute(all, opposite(isolation.pivot), variable));
}

std::vector<Annotated> premises_of_bounds(const Isolation& isolation, std::span<const Annotated> with_name) {
  TermSet others;
  for (const Annotated& entry : isolation.others) others.insert(entry.clause);
  std::vector<Annotated> premises(with_name.begin(), with_name.end());
  std::erase_if(premises, [&](const Annotated& entry) { return others.contains(entry.clause); });
  return premises;
}

Means first_means(Term name) {
  if (name.is(Kind::ObjectProperty)) return Means::Properties;
  return name.is(Kind::Class) ? Means::Plain : Means::Fixpoint;
}

// `c` with ⊤ for each occurrence of `literal` that is about a successor by a property.
Concept true_of_successors(Term literal, Concept c, bool at_successor,
                           std::array<TermMap<Concept>, 2>& known) {
  if (c == literal) return at_successor ? Term::thing() : c;
  const bool quantifies = c.is(Kind::ObjectSomeValuesFrom) || c.is(Kind::ObjectAllValuesFrom);
  if (!c.has(HasIndividual) || !(quantifies || c.is(Kind::ObjectIntersectionOf) || c.is(Kind::ObjectUnionOf)))
    return c;
  TermMap<Concept>& results = known[at_successor ? 1 : 0];
  if (const auto found = results.find(c); found != results.end()) return found->second;
  if (quantifies) at_successor = is_restriction(c) && !c[0].has(HasInverse);
  Terms operands;
  for (const Term operand : c.operands())
    operands.push_back(true_of_successors(literal, operand, at_successor, known));
  return results[c] = rebuild(c, std::move(operands));
}

}  // namespace

SemanticForgetter::SemanticForgetter(const Forgotten& forgotten, Roles& roles, const Budget& budget,
                                     Loader load)
    : forgotten_(forgotten), roles_(roles), budget_(budget), load_(std::move(load)) {
  for (const Term name : forgotten.names()) clauses_.watch(name);
}

void SemanticForgetter::suppose_element(Concept type) {
  supposed_ = witness(origins_.size());
  adopt(supposed_, forgotten_.first_in(type));
  clauses_.add(somewhere(supposed_), true);
  clauses_.add(disjunction({opposite(supposed_), type}), true);
}

Concept SemanticForgetter::add_definer(Term on_behalf_of) {
  const Concept name = definer(origins_.size());
  adopt(name, on_behalf_of);
  return name;
}

void SemanticForgetter::adopt(Term invented, Term on_behalf_of) {
  const Term name = origin(on_behalf_of);
  origins_[invented] = name;
  clauses_.watch(invented);
}

Term SemanticForgetter::origin(Term name) const {
  const auto found = origins_.find(name);
  return found == origins_.end() ? name : found->second;
}

Terms SemanticForgetter::weakened() const {
  Terms names = weakened_;
  sort_unique(names);
  return names;
}

void SemanticForgetter::load(Term name) {
  if (load_ && forgotten_.contains(name) && loaded_.insert(name).second) load_(name);
}

void SemanticForgetter::reschedule_changed() {
  for (Terms changed = clauses_.take_changed(); !changed.empty(); changed = clauses_.take_changed()) {
    for (const Term name : changed) {
      if (clauses_.counts(name).annotated != 0) load(name);
      schedule(name, first_means(name));
    }
  }
}

void SemanticForgetter::schedule(Term name, Means means) {
  if (const auto old = turns_.find(name); old != turns_.end()) queue_.erase(old->second);
  const ClauseSet::Counts counts = clauses_.counts(name);
  if (counts.annotated == 0) return;
  const Turn turn{name == supposed_, means, std::uint64_t{counts.positive} * counts.negative, name};
  queue_.insert(turn);
  turns_.insert_or_assign(name, turn);
}

bool SemanticForgetter::step(Means most) {
  budget_.check_now();
  reschedule_changed();
  if (queue_.empty() || queue_.begin()->means > most) return false;
  const Turn turn = *queue_.begin();
  queue_.erase(queue_.begin());
  const std::uint64_t before = work_++;
  if (turn.name.is(Kind::ObjectProperty)) {
    eliminate_property(turn.name);
  } else if (!eliminate(turn.name, turn.means)) {
    schedule(turn.name, static_cast<Means>(static_cast<int>(turn.means) + 1));
    return true;
  }
  if (forgotten_.contains(turn.name)) costs_.emplace_back(turn.name, work_ - before);
  return true;
}

void SemanticForgetter::eliminate_property(Term property) {
  const Terms linked = linked_properties(property, roles_, forgotten_);
  for (const Term other : linked) load(other);
  if (clauses_.is_traced()) clauses_.trace_as(Rule::Ackermann, clauses_.with(property));
  const auto [definers, exact] = eliminate_properties(linked, clauses_, roles_, origins_.size(), budget_);
  for (const Concept name : definers) adopt(name, property);
  if (!exact) weakened_.push_back(property);
  work_ += definers.size();
}

bool SemanticForgetter::eliminate(Term name, Means means) {
  const std::vector<Annotated> with_name = clauses_.with(name);
  work_ += with_name.size();
  if (means == Means::Plain && substitute_definition(name, with_name)) return true;
  const std::optional<Isolation> isolation = best_isolation(name, with_name, means);
  if (!isolation) return false;
  for (const Annotated& entry : with_name) clauses_.remove(entry.clause);
  for (const Concept invented : isolation->witnesses) adopt(invented, name);
  if (isolation->weakenings != 0) weakened_.push_back(origin(name));
  substitute_bounds(*isolation, with_name);
  return true;
}

// If the clauses say that a literal is equivalent to something, that can stand for it with either sign.
bool SemanticForgetter::substitute_definition(Term name, std::span<const Annotated> with_name) {
  Polarity polarity(name);
  for (const auto& [clause, annotated] : with_name) {
    if (clause.size() > tuning::largest_definition ||
        clause.has(HasFixpoint | HasIndividual | HasUniversalRole))
      continue;
    Terms rest = disjuncts(clause);
    const bool positive = std::erase(rest, name) != 0;
    if (!positive && std::erase(rest, opposite(name)) == 0) continue;
    const Concept otherwise = disjunction(std::move(rest));
    if (polarity.in(otherwise) != 0) continue;
    const Terms converse =
        clauses_.split(disjunction({positive ? opposite(name) : name, negation(otherwise)}));
    const auto is_stated = [&, annotation = annotated](Concept other) {
      const auto entry = clauses_.find(other);
      return entry && entry->annotated == annotation;
    };
    if (!ranges::all_of(converse, is_stated)) continue;
    const Concept definition = positive ? negation(otherwise) : otherwise;
    for (const Concept other : converse) clauses_.remove(other);
    clauses_.remove(clause);
    for (const Annotated& entry : clauses_.with(name)) {
      budget_.check();
      clauses_.remove(entry.clause);
      clauses_.trace_as(Rule::Ackermann, std::array{entry, Annotated{clause}});
      clauses_.add(substitute(entry.clause, name, definition), entry.annotated || annotated);
    }
    return true;
  }
  return false;
}

std::optional<Isolation> SemanticForgetter::best_isolation(Term name, std::span<const Annotated> with_name,
                                                           Means means) const {
  const auto badness = [](const Isolation& one) {
    return std::tuple(one.weakenings, one.cyclic, one.witnesses.size(), growth(one));
  };
  std::optional<Isolation> best = isolate(opposite(name), with_name, means, origins_.size());
  // An invented individual gives way to the class of all that could be it; the converse is no equivalence.
  if (name.is(Kind::Class)) {
    std::optional<Isolation> other = isolate(name, with_name, means, origins_.size());
    if (other && (!best || badness(*other) < badness(*best))) best = std::move(other);
  }
  if (best && means == Means::Plain && growth(*best) > tuning::max_plain_growth) return std::nullopt;
  if (best && repetition(*best) > max_repetition_) return std::nullopt;
  return best;
}

// A clause that would have come out the same without the annotated bounds does not depend on them.
void SemanticForgetter::substitute_bounds(const Isolation& isolation, std::span<const Annotated> with_name) {
  std::vector<Annotated> premises;
  if (clauses_.is_traced()) premises = premises_of_bounds(isolation, with_name);
  premises.emplace_back();
  const Term literal = opposite(isolation.pivot);
  const Concept whole = meaning(isolation, true);
  const Concept background = meaning(isolation, false);
  for (const auto& [clause, annotated] : isolation.others) {
    budget_.check();
    const Concept result = unreached(substitute(clause, literal, whole));
    work_ += result.size();
    premises.back() = {clause};
    clauses_.trace_as(Rule::Ackermann, premises);
    if (annotated || whole == background) {
      clauses_.add(result, annotated);
      continue;
    }
    Terms independent = clauses_.split(substitute(clause, literal, background));
    sort_unique(independent);
    for (const Concept part : clauses_.split(result))
      clauses_.add(part, !ranges::binary_search(independent, part));
  }
}

// No edge need lead to the supposed element, since a copy of it without such edges does as well.
Concept SemanticForgetter::unreached(Concept expression) const {
  std::array<TermMap<Concept>, 2> known;
  return supposed_ ? true_of_successors(opposite(supposed_), expression, false, known) : expression;
}

}  // namespace surmise
