#include "hitting_set/tree_search.hpp"

#include "hitting_set/tree.hpp"
#include "logic/ranges.hpp"

namespace surmise::hitting_set {
namespace {

// One observed axiom, with its explanations so far, shortest first.
struct Subproblem {
  Tree tree;
  std::vector<Facts> found;
};

bool includes_any(const Facts& facts, const std::vector<Facts>& sets) {
  return ranges::any_of(sets, [&](const Facts& set) { return includes(facts, set); });
}

// Visits the unions of this length that have an explanation of each subproblem. Says whether any is longer.
bool visit_unions(const std::vector<Subproblem>& parts, std::size_t length, const Budget& budget,
                  const Tree::Found& visit) {
  bool longer = false;
  using Partial = std::pair<std::size_t, Facts>;  // for how many subproblems it has an explanation
  absl::flat_hash_set<Partial> seen;
  for (std::vector<Partial> pending{{}}; !pending.empty();) {
    auto [done, facts] = std::move(pending.back());
    pending.pop_back();
    while (done < parts.size() && includes_any(facts, parts[done].found)) ++done;
    if (done == parts.size()) {
      if (facts.size() == length) visit(facts);
      continue;
    }
    for (const Facts& more : parts[done].found) {
      budget.check();
      Partial next{done + 1, united(facts, more)};
      longer = longer || next.second.size() > length;
      if (next.second.size() <= length && seen.insert(next).second) pending.push_back(std::move(next));
    }
  }
  return longer;
}

}  // namespace

void search_by_reduction(bool merging, FactChecks& checks, Listing& listing) {
  Tree tree(combined(checks.space().goals), merging, checks, listing.nodes);
  for (std::size_t length = 1; listing.allows(length); ++length) {
    tree.deepen([&](const Facts& explanation) { listing.add(explanation); });
    listing.close_length(length);
    if (tree.exhausted()) return listing.close();
  }
}

// An explanation of some length is a union of explanations of the single axioms, none of them longer.
void search_by_splitting(bool merging, FactChecks& checks, Listing& listing) {
  const std::vector<Goal>& goals = checks.space().goals;
  std::vector<Subproblem> parts;
  for (auto first = goals.begin(); first != goals.end();) {
    const auto last =
        std::find_if(first, goals.end(), [&](const Goal& goal) { return goal.observed != first->observed; });
    parts.push_back({Tree(combined({first, last}), merging, checks, listing.nodes)});
    first = last;
  }
  std::vector<Facts> closed;  // explanations and conflicts
  for (std::size_t length = 1; listing.allows(length); ++length) {
    bool exhausted = true;
    for (Subproblem& part : parts) {
      part.tree.deepen([&](const Facts& explanation) { part.found.push_back(explanation); });
      if (part.tree.exhausted() && part.found.empty()) return listing.close();
      exhausted = exhausted && part.tree.exhausted();
    }
    const bool longer = visit_unions(parts, length, checks.budget(), [&](const Facts& facts) {
      if (includes_any(facts, closed)) return;
      const std::optional<Facts> conflict = checks.objection(facts);
      closed.push_back(conflict.value_or(facts));
      if (!conflict) listing.add(facts);
    });
    listing.close_length(length);
    if (exhausted && !longer) return listing.close();
  }
}

}  // namespace surmise::hitting_set
