#include "reason/watches.hpp"

#include "logic/lists.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

// Names outside the signature, for which the axiom is local, such that it stays so while they stay outside.
Terms watchers_of(Axiom axiom, const TermSet& signature, const TermSet& full) {
  Terms outside = names_in({&axiom, 1});
  TermSet others;
  std::erase_if(outside, [&](Term name) { return signature.contains(name) && others.insert(name).second; });
  return outside.size() < 2 ? outside : needed_for_locality(axiom, outside, std::move(others), full);
}

}  // namespace

Watches::Positions Watches::global() const {
  Positions found = index_.global();
  for (const Term name : full_) ranges::copy(index_.mentions(name), ranges::back_inserter(found));
  sort_unique(found);
  const TermSet none;
  std::erase_if(found, [&](std::uint32_t position) {
    return ignored_[position] || is_local(index_.axioms()[position], none, full_);
  });
  return found;
}

Watches::Positions& Watches::watched_by(Term name) {
  const auto [place, is_new] = watched_.try_emplace(name);
  if (is_new) {
    ranges::copy_if(index_.mentions(name), ranges::back_inserter(place->second),
                    [&](std::uint32_t position) { return !ignored_[position]; });
  }
  return place->second;
}

// A disjointness is woken by its second name, which shows without a look at the others.
bool Watches::is_woken(Axiom wide, Term name, const TermSet& signature) {
  const auto [place, is_new] = first_members_.try_emplace(wide);
  Term& first = place->second;
  const auto is_plain = [&](Term part) { return part.is(Kind::Class) && !full_.contains(part); };
  if (is_new && wide.is(Kind::DisjointClasses) && ranges::all_of(wide.operands(), is_plain)) first = name;
  if (!first) return !is_local(wide, signature, full_);
  if (!signature.contains(first)) first = name;
  return first != name;
}

// A wide axiom stays watched by all its names, since it would take too many with it.
Watches::Positions Watches::woken_by(Term name, const TermSet& signature, Known& known) {
  Positions watched = std::move(watched_by(name));
  sort_unique(watched);
  Positions woken;
  std::erase_if(watched, [&](std::uint32_t position) {
    if (known.contains(position)) return false;
    const Axiom axiom = index_.axioms()[position];
    const bool is_wide = axiom.size() > tuning::widest_axiom_to_move;
    const bool wakes = is_wide ? is_woken(axiom, name, signature) : !is_local(axiom, signature, full_);
    if (wakes) woken.push_back(position);
    if (wakes || is_wide) return false;
    for (const Term watcher : watchers_of(axiom, signature, full_)) watched_by(watcher).push_back(position);
    return true;
  });
  watched_[name] = std::move(watched);
  known.insert(woken.begin(), woken.end());
  return woken;
}

}  // namespace surmise
