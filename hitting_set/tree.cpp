#include "hitting_set/tree.hpp"

#include "hitting_set/merge_xplain.hpp"
#include "logic/ranges.hpp"

namespace surmise::hitting_set {

void Tree::deepen(const Found& found) {
  if (++length_ == 1) {
    merging_ ? expand_by_merging({}, found) : expand_by_model({}, found);
    if (merging_) return;
  }
  for (const Facts& proving : std::exchange(waiting_[length_], {})) accept(proving, found);
  absl::flat_hash_set<Facts> seen;
  for (const Node& parent : std::exchange(frontier_, {})) {
    for (const Fact fact : Facts(labels_[parent.label])) {
      checks_.budget().check();
      const Facts path = united(parent.path, {fact});
      if (is_pruned(path) || !seen.insert(path).second) continue;
      merging_ ? expand_by_merging(path, found) : expand_by_model(path, found);
    }
  }
}

// Whether the path has a fact and its opposite, or includes an explanation or a conflict.
bool Tree::is_pruned(const Facts& path) const {
  return ranges::any_of(path, [&](Fact fact) {
    const std::optional<Fact> opposite = checks_.space().opposites[fact];
    if (opposite && contains(path, *opposite)) return true;
    const auto sets = closed_.find(fact);
    return sets != closed_.end() &&
           ranges::any_of(sets->second, [&](const Facts& set) { return includes(path, set); });
  });
}

void Tree::close(const Facts& facts) {
  closed_[facts[0]].push_back(facts);
}

// All shorter explanations are closed by now, so a set that includes none is minimal.
void Tree::accept(const Facts& proving, const Found& found) {
  if (is_pruned(proving)) return;
  const std::optional<Facts> conflict = checks_.objection(proving);
  close(conflict.value_or(proving));
  if (!conflict) found(proving);
}

void Tree::add_node(const Facts& path, Facts label) {
  if (!label.empty()) frontier_.push_back({path, labels_.size()});
  labels_.push_back(std::move(label));
}

void Tree::expand_by_model(const Facts& path, const Found& found) {
  ++nodes_;
  if (const auto conflict = checks_.irrelevance(path)) return close(*conflict);
  const auto reused = ranges::find_if(labels_, [&](const Facts& failing) {
    return ranges::none_of(path, [&](Fact fact) { return contains(failing, fact); });
  });
  if (reused != labels_.end()) {
    frontier_.push_back({path, static_cast<std::size_t>(reused - labels_.begin())});
  } else if (checks_.proves(path, goal_)) {
    accept(path, found);
  } else {
    add_node(path, checks_.failing(path, goal_));
  }
}

void Tree::expand_by_merging(const Facts& path, const Found& found) {
  ++nodes_;
  if (const auto conflict = checks_.objection(path)) return close(*conflict);
  Facts candidates = minus(goal_.pool, path);
  std::erase_if(candidates, [&](Fact fact) { return is_pruned(united(path, {fact})); });
  const Merged merged = merge_xplain(path, candidates, goal_, checks_);
  Facts label = minus(candidates, merged.rest);
  for (const Facts& more : merged.proving) {
    Facts proving = united(path, more);
    if (more.size() == 1) {
      std::erase(label, more[0]);
      accept(proving, found);
    } else {
      waiting_[proving.size()].push_back(std::move(proving));
    }
  }
  add_node(path, std::move(label));
}

}  // namespace surmise::hitting_set
