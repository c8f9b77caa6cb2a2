#include "hitting_set/single_facts.hpp"

#include "logic/signature.hpp"

namespace surmise::hitting_set {
namespace {

// Those that hold in one counter-model need no test. The likeliest are last.
std::vector<Fact> facts_to_test(const Goal& goal, FactChecks& checks) {
  std::vector<Fact> open = checks.proves({}, goal) ? goal.pool : checks.failing({}, goal);
  const Terms own = atoms_of({&goal.denial, 1}, Kind::NamedIndividual);
  std::stable_partition(open.begin(), open.end(), [&](Fact fact) {
    return ranges::any_of(checks.space().assertions[fact].operands(),
                          [&](Term part) { return ranges::contains(own, part); });
  });
  ranges::reverse(open);
  return open;
}

// Gives those in which the proof finds nothing, in their order.
std::vector<Fact> test_in_groups(std::vector<Fact> open, const auto& proof,
                                 const std::function<void(Fact)>& found) {
  std::vector<Fact> failed;
  for (std::size_t size = 1; !open.empty();) {
    const auto first = open.end() - static_cast<std::ptrdiff_t>(std::min(size, open.size()));
    Facts group(first, open.end());
    ranges::sort(group);
    const std::optional<Facts> used = proof(group);
    size = used ? (group.size() + 1) / 2 : 2 * group.size();
    if (!used) {
      failed.insert(failed.end(), open.rbegin(), std::make_reverse_iterator(first));
      open.erase(first, open.end());
    } else if (group.size() == 1 || used->size() == 1) {
      const Fact fact = group.size() == 1 ? group.front() : used->front();
      open.erase(std::find(first, open.end(), fact));
      found(fact);
    }
  }
  ranges::reverse(failed);
  return failed;
}

}  // namespace

void find_single_facts(const Goal& goal, FactChecks& checks, const std::function<void(Fact)>& found) {
  const auto plain_proof = [&](const Facts& group) { return checks.plain_proof(group, goal); };
  const auto proof = [&](const Facts& group) { return checks.proof(group, goal); };
  test_in_groups(test_in_groups(facts_to_test(goal, checks), plain_proof, found), proof, found);
}

}  // namespace surmise::hitting_set
