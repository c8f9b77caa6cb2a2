#include "hitting_set/dual.hpp"

#include "hitting_set/transversals.hpp"

namespace surmise::hitting_set {
namespace {

class DualSearch {
 public:
  DualSearch(Oracle& oracle, Listing& listing)
      : oracle_(oracle),
        listing_(listing),
        space_(oracle.space()),
        transversals_(space_.assertions.size(), oracle.budget()) {
    for (Fact fact = 0; fact < space_.opposites.size(); ++fact) {
      if (space_.opposites[fact] > fact) transversals_.add_conflict({fact, *space_.opposites[fact]});
    }
    for (const Goal& goal : space_.goals) sufficient_.push_back(sufficient_alone(goal));
  }

  // Once a length is done, each shorter set that is no explanation fails a known need or includes a known
  // conflict. So whatever meets the needs at the next length and proves the goals is minimal.
  void run() {
    check({});
    for (std::size_t length = 1; listing_.allows(length);) {
      const std::size_t needs = transversals_.needs();
      auto longer = transversals_.enumerate(length, [&](const Facts& facts) { check(facts); });
      if (transversals_.needs() > needs) longer = transversals_.enumerate(length, [](const Facts&) {});
      listing_.nodes = transversals_.nodes();
      if (!longer) return listing_.close();
      length = *longer;
      listing_.close_length(length - 1);
    }
  }

 private:
  void check(const Facts& facts) {
    bool proves_all = true;
    for (std::size_t i = 0; i < space_.goals.size(); ++i) {
      const auto suffices = [&](Fact fact) { return contains(sufficient_[i], fact); };
      if (std::any_of(facts.begin(), facts.end(), suffices) || oracle_.proves(facts, space_.goals[i]))
        continue;
      transversals_.add_set(need(facts, i));
      proves_all = false;
    }
    if (!proves_all) return;
    if (const auto conflict = oracle_.objection(facts)) return transversals_.add_conflict(*conflict);
    // Nothing longer can include it. For the short ones, saying so prunes more than it costs.
    if (facts.size() <= 2) transversals_.add_conflict(facts);
    listing_.add(facts);
  }

  // The facts that prove the goal by themselves are in each of its needs, so they are found once.
  Facts sufficient_alone(const Goal& goal) {
    Facts sufficient;
    for (std::vector<Facts> pending{goal.pool}; !pending.empty();) {
      const Facts group = std::move(pending.back());
      pending.pop_back();
      if (group.empty() || !oracle_.proves(group, goal)) continue;
      if (group.size() == 1) {
        sufficient.push_back(group[0]);
        continue;
      }
      auto [first, second] = halves(group);
      pending.push_back(std::move(second));
      pending.push_back(std::move(first));
    }
    return sufficient;
  }

  // Precondition: the oracle has just found that the facts do not prove the goal.
  Facts need(const Facts& facts, std::size_t number) {
    const Goal& goal = space_.goals[number];
    Facts lacking = oracle_.failing(facts, goal);
    Facts holding = minus(goal.pool, lacking);
    for (std::vector<Facts> pending{minus(lacking, sufficient_[number])}; !pending.empty();) {
      Facts group = std::move(pending.back());
      pending.pop_back();
      std::erase_if(group, [&](Fact fact) {
        return space_.opposites[fact] && contains(holding, *space_.opposites[fact]);
      });
      if (group.empty()) continue;
      if (Facts more = united(holding, group); !oracle_.proves(more, goal)) {
        holding = std::move(more);
      } else if (group.size() > 1) {
        auto [first, second] = halves(group);
        pending.push_back(std::move(second));
        pending.push_back(std::move(first));
      }
    }
    return minus(lacking, holding);
  }

  Oracle& oracle_;
  Listing& listing_;
  const Space& space_;
  Transversals transversals_;
  std::vector<Facts> sufficient_;  // by goal
};

}  // namespace

void search_dual(Oracle& oracle, Listing& listing) {
  DualSearch(oracle, listing).run();
}

}  // namespace surmise::hitting_set
