#include "reason/watches.hpp"

#include "logic/lists.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

// Names outside the signature, for which the axiom is local, such that it stays so while they stay outside.
Terms watchers_of(Axiom axiom, const TermSet& signature) {
  Terms outside = names_in({&axiom, 1});
  TermSet others;
  std::erase_if(outside, [&](Term name) { return signature.contains(name) && others.insert(name).second; });
  if (outside.size() < 2 || outside.size() > tuning::most_names_to_sift) return outside;
  return needed_for_locality(axiom, outside, std::move(others));
}

}  // namespace

Watches::Positions& Watches::watched_by(Term name) {
  const auto [place, is_new] = watched_.try_emplace(name);
  if (is_new) place->second.assign(index_.mentions(name).begin(), index_.mentions(name).end());
  return place->second;
}

const Watches::Positions& Watches::woken_by(Term name, const TermSet& signature) {
  Positions watched = std::move(watched_by(name));
  sort_unique(watched);
  std::erase_if(watched, [&](std::uint32_t position) {
    const Axiom axiom = index_.axioms()[position];
    if (!is_local(axiom, signature)) return false;
    for (const Term watcher : watchers_of(axiom, signature)) watched_by(watcher).push_back(position);
    return true;
  });
  return watched_[name] = std::move(watched);
}

}  // namespace surmise
