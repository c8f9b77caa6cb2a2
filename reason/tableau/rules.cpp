#include "reason/tableau/rules.hpp"

#include <algorithm>
#include <cassert>

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

void Rules::push(Code atom, std::uint32_t Uses::*list, std::uint32_t item) {
  while (atom / 2 >= uses_.size()) uses_.add({});
  std::uint32_t& head = uses_.edit(atom / 2).*list;
  head = links_.add({item, head});
}

void Rules::seal() {
  concepts.seal();
  uses_.seal();
  links_.seal();
  told_.seal();
  pairs_.seal();
  pair_ids_.seal();
  release(individual_groups_, guardable_, guards_);
}

void Rules::add_consequence(Code atom, Code consequence) {
  if (consequence != top) push(atom, &Uses::consequences, consequence);
}

void Rules::add_told(Code atom, Concept super) {
  push(atom, &Uses::told, told_.add(super));
}

// The links move to the list of consequences.
void Rules::compile_told(Code atom) {
  Uses& lists = uses_.edit(atom / 2);
  while (lists.told != 0) {
    const std::uint32_t index = lists.told;
    const Link told = links_[index];
    links_.edit(index) = {concepts.compile(told_[told.item]), lists.consequences};
    lists.consequences = index;
    lists.told = told.next;
  }
}

void Rules::add_pair(Code first, Code second, Code consequence) {
  if (const std::uint32_t* found = pair_ids_.find(std::minmax(first, second))) {
    Code& known = pairs_.edit(*found).consequence;
    known = concepts.all_of({known, consequence});
    return;
  }
  const std::uint32_t index = pairs_.add({first, second, consequence});
  pair_ids_.set(std::minmax(first, second), index);
  for (const Code atom : {first, second}) {
    push(atom, &Uses::pairs, index);
    ++uses_.edit(atom / 2).pair_count;
  }
}

Code Rules::consequence(Code first, Code second) const {
  const std::uint32_t* found = pair_ids_.find(std::minmax(first, second));
  return found == nullptr ? top : pairs_[*found].consequence;
}

void Rules::add_rule(Codes premises, Code consequence) {
  std::sort(premises.begin(), premises.end());
  premises.erase(std::unique(premises.begin(), premises.end()), premises.end());
  if (premises.size() < 2) return add_consequence(premises.empty() ? element : premises[0], consequence);
  Code so_far = premises[0];
  for (std::size_t i = 1; i < premises.size(); ++i) {
    const Code next = i + 1 == premises.size() ? consequence : concepts.fresh_atom();
    add_pair(so_far, premises[i], next);
    so_far = next;
  }
}

void Rules::add_disjoint(std::span<const Code> members) {
  const auto is_plain = [&](Code code) { return !is_negative(code) && concepts.is_atomic(code); };
  if (members.size() == 2) {
    if (is_plain(members[0]) && is_plain(members[1])) return add_rule({members[0], members[1]}, bottom);
    return add_everywhere(concepts.any_of({negated(members[0]), negated(members[1])}));
  }
  const Code group = concepts.fresh_atom();
  individual_groups_.insert(group);
  absl::flat_hash_set<Code> seen;
  for (const Code member : members) {
    Code atom = member;
    if (!is_plain(member) || !seen.insert(member).second) {
      atom = concepts.fresh_atom();
      add_everywhere(concepts.any_of({negated(member), atom}));
    }
    if (concepts.form(atom) != Form::Nominal) individual_groups_.erase(group);
    push(atom, &Uses::groups, group);
  }
}

void Rules::add_everywhere(Code code) {
  for (const Code part : concepts.is_and(code) ? concepts.flattened(code) : Codes{code}) {
    const Entry entry = concepts[part];
    if (concepts.is_or(part)) {
      add_clause(concepts.flattened(part));
    } else if (is_negative(part) && entry.form == Form::Some && entry.filler != top) {  // a range
      add_clause({concepts.only(inverted(entry.role), bottom), negated(entry.filler)});
    } else if (is_negative(part) && entry.form == Form::Somewhere) {
      add_everywhere(negated(entry.filler));
    } else if (part != top) {
      add_clause({part});
    }
  }
}

void Rules::add_clause(const Codes& disjuncts) {
  Codes premises;
  Codes rest;
  for (const Code disjunct : disjuncts) {
    if (!guardable(negated(disjunct))) {
      rest.push_back(disjunct);
      continue;
    }
    const Guard found = guard(negated(disjunct));
    premises.push_back(found.atom);
    if (!found.exact) rest.push_back(disjunct);
  }
  const auto is_and = [&](Code code) { return concepts.is_and(code); };
  if (!premises.empty() || std::count_if(rest.begin(), rest.end(), is_and) != 1)
    return add_rule(std::move(premises), concepts.any_of(std::move(rest)));

  // Distribute over the one conjunction, since some of its parts may have a guard.
  std::iter_swap(std::find_if(rest.begin(), rest.end(), is_and), rest.end() - 1);
  Codes unguarded;
  for (const Code part : concepts.flattened(rest.back())) {
    rest.back() = part;
    if (guardable(negated(part))) {
      add_everywhere(concepts.any_of(rest));
    } else {
      unguarded.push_back(part);
    }
  }
  rest.back() = concepts.all_of(std::move(unguarded));
  add_consequence(element, concepts.any_of(std::move(rest)));
}

bool Rules::guardable(Code condition) {
  const Form form = concepts.form(condition);
  if (form != Form::And) {
    return !is_negative(condition) && (concepts.is_atomic(condition) || form == Form::Some ||
                                       form == Form::AtLeast || form == Form::Self);
  }
  if (const auto found = guardable_.find(condition); found != guardable_.end()) return found->second;
  const auto parts = concepts.operands(condition);
  const auto has_guard = [&](Code part) { return guardable(signed_like(condition, part)); };
  const bool result = is_negative(condition) ? std::all_of(parts.begin(), parts.end(), has_guard)
                                             : std::any_of(parts.begin(), parts.end(), has_guard);
  return guardable_[condition] = result;
}

Rules::Guard Rules::guard(Code condition) {
  assert(guardable(condition));
  if (concepts.is_atomic(condition)) return {condition, true};
  if (const auto found = guards_.find(condition); found != guards_.end()) return found->second;
  const Guard result =
      concepts.form(condition) == Form::And ? guard_junction(condition) : guard_restriction(condition);
  return guards_[condition] = result;
}

Rules::Guard Rules::guard_junction(Code condition) {
  Guard result{concepts.fresh_atom(), true};
  Codes atoms;
  for (const Code part : concepts.flattened(condition)) {
    const Guard inner = guardable(part) ? guard(part) : Guard{no_code, false};
    if (inner.atom != no_code) atoms.push_back(inner.atom);
    result.exact &= inner.exact;
  }
  if (is_negative(condition)) {
    for (const Code atom : atoms) add_consequence(atom, result.atom);
  } else {
    add_rule(std::move(atoms), result.atom);
  }
  return result;
}

Rules::Guard Rules::guard_restriction(Code condition) {
  const Entry entry = concepts[condition];
  if (entry.form == Form::Self) return {concepts.marker(entry.role), false};
  if (entry.form == Form::AtLeast) return {guard(concepts.some(entry.role, entry.filler)).atom, false};
  if (entry.filler != top && !guardable(entry.filler))
    return {guard(concepts.some(entry.role, top)).atom, false};
  if (entry.filler == top && concepts.roles.first_steps(entry.role).size() == 1)
    return {concepts.marker(entry.role), true};

  const Code atom = concepts.fresh_atom();
  const Code look_back = concepts.only(inverted(entry.role), atom);
  if (entry.filler == top) {
    for (const RoleId last : concepts.roles.first_steps(inverted(entry.role)))
      add_consequence(concepts.marker(last), look_back);
    return {atom, true};
  }
  const Guard inner = guard(entry.filler);
  add_consequence(inner.atom, look_back);
  return {atom, inner.exact};
}

// How narrowly one can tell where the code could be false.
Rules::Rank Rules::rank(Code code) {
  const Entry entry = concepts[code];
  if (entry.form != Form::And && !is_negative(code)) return Rank::None;
  if (entry.form == Form::Atom) return Rank::Atom;
  if (entry.form == Form::Nominal) return Rank::Nominal;
  if (entry.form == Form::AtLeast || entry.form == Form::Self) return Rank::Edge;
  if (entry.form != Form::And && entry.form != Form::Some) return Rank::None;
  if (const auto found = ranks_.find(code); found != ranks_.end()) return found->second;
  Rank result = is_negative(code) ? Rank::None : Rank::Nominal;
  if (entry.form == Form::Some) {
    const Rank inner = rank(negated(entry.filler));
    result = inner >= Rank::FarNominal ? Rank::FarNominal
             : inner >= Rank::FarAtom  ? Rank::FarAtom
                                       : Rank::Edge;
  } else {
    for (const Code part : concepts.operands(code))
      result = is_negative(code) ? std::max(result, rank(negated(part))) : std::min(result, rank(part));
  }
  return ranks_[code] = result;
}

// Adds triggers for ⊤ ⊑ code ⊔ otherwise.
void Rules::split(Code code, Code otherwise, std::vector<Trigger>& out) {
  const Entry entry = concepts[code];
  const Rank narrowness = rank(code);
  if (concepts.is_and(code) && out.size() < tuning::most_triggers &&
      (narrowness != Rank::None || otherwise == bottom)) {
    for (const Code part : concepts.flattened(code)) split(part, otherwise, out);
  } else if (narrowness == Rank::None || concepts.is_and(code)) {
    out.push_back({element, concepts.any_of({code, otherwise})});
  } else if (concepts.is_atomic(code)) {
    out.push_back({negated(code), otherwise});
  } else if (entry.form == Form::And) {
    Codes parts = concepts.flattened(code);
    const auto best = std::find_if(parts.begin(), parts.end(), [&](Code p) { return rank(p) == narrowness; });
    const Code chosen = std::exchange(*best, otherwise);
    split(chosen, concepts.any_of(std::move(parts)), out);
  } else if (narrowness != Rank::Edge) {  // ⊤ ⊑ ∀r.C ⊔ D says the same as ⊤ ⊑ C ⊔ ∀r⁻.D
    split(negated(entry.filler), concepts.only(inverted(entry.role), otherwise), out);
  } else {
    for (const RoleId step : concepts.roles.first_steps(entry.role))
      out.push_back({concepts.marker(step), concepts.any_of({code, otherwise})});
  }
}

const std::vector<Trigger>& Rules::triggers(Code code) {
  if (const auto found = triggers_.find(code); found != triggers_.end()) return found->second;
  std::vector<Trigger> found;
  split(code, bottom, found);
  return triggers_[code] = std::move(found);
}

}  // namespace surmise::reason::tableau
