#include "reason/tableau/model.hpp"

#include "logic/lists.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

Model::Model(Tableau& tableau)
    : tableau_(tableau), completion_(tableau.completion()), concepts_(tableau.concepts()) {
  elements_.push_back({});  // `anything`
}

Model::ElementId Model::subject() {
  const NodeId node = completion_.graph.representative(tableau_.subject());
  const bool root = completion_.graph.is_root(node);
  return element({root ? node : tableau_.blocking().image(node), !root});
}

Terms Model::classes() {
  Terms found;
  const auto consider = [&](Code code) {
    if (!is_negative(code) && concepts_.form(code) == Form::Atom && concepts_[code].term)
      found.push_back(concepts_[code].term);
  };
  const ElementId self = subject();
  const Holder holder = elements_[self].holder;
  if (holder.is_cached) {
    for (const Code code : completion_.cache.label(holder.id)) consider(code);
    return found;
  }
  if (!completion_.graph.is(holder.id, Dormant)) {
    Codes label;
    for (const Cell cell : completion_.graph.list(holder.id, Label)) label.push_back(cell.item);
    sort_unique(label);
    for (const Code code : label) consider(code);
    return found;
  }
  for (Code code = 0; code < 2 * concepts_.size(); code += 2) {
    if (labelled(self, code)) consider(code);
  }
  return found;
}

Truth Model::holds(Code code) {
  for (const Truth truth : {Truth::True, Truth::False}) {
    effort_left_ = tuning::evaluations_for_an_answer;
    const bool found = must(truth == Truth::True ? code : negated(code), subject());
    if (effort_left_ == 0) known_.clear();  // it has answers that were cut short
    if (found) return truth;
  }
  return Truth::Unknown;
}

bool Model::must(Code code, ElementId element) {
  const Entry entry = concepts_[code];
  if (entry.form == Form::Top) return code == top;
  if (entry.global) element = this->element({global_node, false});
  if (element == anything || effort_left_ == 0) return false;
  --effort_left_;
  if (entry.form == Form::Atom) return labelled(element, code & ~1U) != is_negative(code);
  if (entry.form == Form::Nominal) return (individual(code & ~1U) == element) != is_negative(code);
  // A label may claim a least fixpoint that holds only as the greatest.
  if (!entry.fixpoint && labelled(element, code)) return true;
  if (!entry.fixpoint && labelled(element, negated(code))) return false;

  const Claim claim(code, element);
  if (const auto found = known_.find(claim); found != known_.end()) return found->second;
  if (entry.form == Form::Fixpoint) return recur(claim, !is_negative(code));
  if (entry.form == Form::Some && !concepts_.roles.simple(entry.role)) return recur(claim, is_negative(code));
  if (!entry.recursive || systems_.empty()) {
    const bool result = evaluate(code, element);
    return known_[claim] = result;
  }
  auto& provisional = systems_.back().provisional;
  if (const auto found = provisional.find(claim); found != provisional.end()) return found->second;
  const bool result = evaluate(code, element);
  return provisional[claim] = result;
}

bool Model::evaluate(Code code, ElementId element) {
  const Entry entry = concepts_[code];
  const bool negative = is_negative(code);
  const Code filler = signed_like(code, entry.filler);
  switch (entry.form) {
    case Form::And:
      for (std::uint32_t i = 0; i < entry.size; ++i) {
        if (must(signed_like(code, concepts_.operands(code)[i]), element) == negative) return negative;
      }
      return !negative;
    case Form::Some:
    case Form::Step:
      for (const Neighbour& next : neighbours(element)) {
        if (concepts_.roles.implies(next.role, entry.role) && must(filler, next.element) != negative)
          return !negative;
      }
      return negative;
    case Form::Self:
      for (const Neighbour& next : neighbours(element)) {
        if (next.identity == loop && concepts_.roles.implies(next.role, entry.role)) return !negative;
      }
      return negative;
    case Form::AtLeast: return count(code, element);
    case Form::At: return must(filler, individual(entry.role));
    case Form::Somewhere: return negative ? everywhere(filler) : somewhere(filler);
    default: return false;
  }
}

bool Model::count(Code code, ElementId element) {
  const Entry entry = concepts_[code];
  absl::flat_hash_set<std::uint32_t> counted;
  for (const Neighbour& next : neighbours(element)) {
    if (!concepts_.roles.implies(next.role, entry.role)) continue;
    if (must(signed_like(code, entry.filler), next.element) == is_negative(code)) continue;
    if (next.many && is_negative(code)) return false;
    counted.insert(next.identity);
  }
  return (counted.size() >= concepts_.number(code)) != is_negative(code);
}

bool Model::everywhere(Code code) {
  const std::vector<Trigger> triggers = completion_.rules.triggers(code);
  return std::none_of(triggers.begin(), triggers.end(), [&](Trigger trigger) {
    const auto fails = [&](ElementId element) { return !must(trigger.consequence, element); };
    return any_instance(trigger.atom, [&](Holder holder) {
      return fails(element(holder)) && (!holder.is_cached || any_parent(holder.id, fails));
    });
  });
}

bool Model::somewhere(Code code) {
  const std::vector<Trigger> triggers = completion_.rules.triggers(negated(code));
  return std::any_of(triggers.begin(), triggers.end(), [&](Trigger trigger) {
    const auto witness = [&](ElementId element) { return must(negated(trigger.consequence), element); };
    return any_instance(trigger.atom, [&](Holder holder) {
      if (witness(element(holder))) return true;
      return holder.is_cached && effort_left_ != 0 &&
             (concepts_[trigger.consequence].recursive || !must(trigger.consequence, element(holder))) &&
             any_parent(holder.id, witness);
    });
  });
}

std::uint32_t Model::unknown_for(Claim claim) {
  System& system = systems_.back();
  const auto [place, fresh] =
      system.index.try_emplace(claim, static_cast<std::uint32_t>(system.unknowns.size()));
  if (fresh) {
    system.open.push_back(place->second);
    system.unknowns.push_back({claim, system.greatest});
  }
  return place->second;
}

// A fixpoint joins the innermost system if it is of the same kind, and else gets one of its own.
bool Model::recur(Claim claim, bool greatest) {
  if (!systems_.empty() && systems_.back().greatest == greatest) {
    const std::uint32_t index = unknown_for(claim);
    System& system = systems_.back();
    system.unknowns[index].readers.push_back(system.current);
    return system.unknowns[index].value;
  }
  // Where a least and a greatest fixpoint depend on each other, false is the safe answer.
  for (const System& outer : systems_) {
    if (outer.unknowns[outer.current].claim.first == claim.first) return false;
  }
  systems_.push_back({greatest});
  unknown_for(claim);
  solve_system();
  for (const System::Unknown& unknown : systems_.back().unknowns) known_[unknown.claim] = unknown.value;
  systems_.pop_back();
  return known_[claim];
}

// Each value changes at most once: from true for a greatest fixpoint, from false for a least.
void Model::solve_system() {
  System& system = systems_.back();
  while (!system.open.empty()) {
    system.current = system.open.back();
    system.open.pop_back();
    if (system.unknowns[system.current].value != system.greatest) continue;
    system.provisional.clear();
    const auto [code, element] = system.unknowns[system.current].claim;
    if (must(concepts_.unfolded(code), element) == system.greatest) continue;
    System::Unknown& changed = system.unknowns[system.current];
    changed.value = !system.greatest;
    system.open.insert(system.open.end(), changed.readers.begin(), changed.readers.end());
  }
}

}  // namespace surmise::reason::tableau
