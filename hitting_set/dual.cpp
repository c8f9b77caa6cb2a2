#include "hitting_set/dual.hpp"

#include "logic/hitting_sets.hpp"
#include "logic/ranges.hpp"

namespace surmise::hitting_set {
namespace {

class DualSearch {
 public:
  DualSearch(FactChecks& checks, Listing& listing)
      : checks_(checks),
        listing_(listing),
        space_(checks.space()),
        hitting_sets_(space_.assertions.size(), checks.budget()) {
    for (Fact fact = 0; fact < space_.opposites.size(); ++fact) {
      if (space_.opposites[fact] > fact) hitting_sets_.add_conflict({fact, *space_.opposites[fact]});
    }
    for (const Goal& goal : space_.goals) sufficient_.push_back(sufficient_alone(goal));
  }

  // Once a length is done, each shorter set that is no explanation misses a known set to hit or includes a
  // known conflict. So whatever hits them all at the next length and proves the goals is minimal.
  void run() {
    check({});
    for (std::size_t length = 1; listing_.allows(length);) {
      const std::size_t sets = hitting_sets_.sets();
      auto longer = hitting_sets_.enumerate(length, [&](const Facts& facts) { check(facts); });
      if (hitting_sets_.sets() > sets) longer = hitting_sets_.enumerate(length, [](const Facts&) {});
      listing_.nodes = hitting_sets_.nodes();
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
      if (ranges::any_of(facts, suffices) || checks_.proves(facts, space_.goals[i])) continue;
      hitting_sets_.add_set(set_to_hit(facts, i));
      proves_all = false;
    }
    if (!proves_all) return;
    if (const auto conflict = checks_.objection(facts)) return hitting_sets_.add_conflict(*conflict);
    // Nothing longer can include it. For the short ones, saying so prunes more than it costs.
    if (facts.size() <= 2) hitting_sets_.add_conflict(facts);
    listing_.add(facts);
  }

  // The facts that prove the goal by themselves are in each of its sets to hit, so they are found once.
  Facts sufficient_alone(const Goal& goal) {
    Facts sufficient;
    for (std::vector<Facts> pending{goal.pool}; !pending.empty();) {
      const Facts group = std::move(pending.back());
      pending.pop_back();
      if (group.empty() || !checks_.proves(group, goal)) continue;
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

  // Precondition: the checks have just found that the facts do not prove the goal.
  Facts set_to_hit(const Facts& facts, std::size_t number) {
    const Goal& goal = space_.goals[number];
    Facts lacking = checks_.failing(facts, goal);
    Facts holding = minus(goal.pool, lacking);
    for (std::vector<Facts> pending{minus(lacking, sufficient_[number])}; !pending.empty();) {
      Facts group = std::move(pending.back());
      pending.pop_back();
      std::erase_if(group, [&](Fact fact) {
        return space_.opposites[fact] && contains(holding, *space_.opposites[fact]);
      });
      if (group.empty()) continue;
      if (Facts more = united(holding, group); !checks_.proves(more, goal)) {
        holding = std::move(more);
      } else if (group.size() > 1) {
        auto [first, second] = halves(group);
        pending.push_back(std::move(second));
        pending.push_back(std::move(first));
      }
    }
    return minus(lacking, holding);
  }

  FactChecks& checks_;
  Listing& listing_;
  const Space& space_;
  HittingSets hitting_sets_;
  std::vector<Facts> sufficient_;  // by goal
};

}  // namespace

void search_dual(FactChecks& checks, Listing& listing) {
  DualSearch(checks, listing).run();
}

}  // namespace surmise::hitting_set
