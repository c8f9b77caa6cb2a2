#include "hitting_set/dual.hpp"

#include "hitting_set/single_facts.hpp"
#include "hitting_set/tuning.hpp"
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
  }

  // Once a length is done, each shorter set that is no explanation misses a known set to hit or includes a
  // known conflict. So whatever hits them all at the next length and proves the goals is minimal.
  void run() {
    for (const Goal& goal : space_.goals) find_sufficient(goal);
    listing_.close_length(1);
    if (!listing_.allows(2) && !can_soon_rule_out_longer()) return;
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
    if (proves_all) accept(facts);
  }

  // Precondition: the facts prove all goals, and no fewer do.
  void accept(const Facts& facts) {
    if (const auto conflict = checks_.objection(facts)) return hitting_sets_.add_conflict(*conflict);
    // Nothing longer can include it. For the short ones, saying so prunes more than it costs.
    if (facts.size() <= 2) hitting_sets_.add_conflict(facts);
    listing_.add(facts);
  }

  // The facts that prove a goal by themselves are in each of its sets to hit, so they are found once. Those
  // that prove all goals are the explanations of length 1.
  void find_sufficient(const Goal& goal) {
    Facts sufficient;
    const bool is_last = &goal == &space_.goals.back();
    find_single_facts(goal, checks_, [&](Fact fact) {
      sufficient.push_back(fact);
      const auto has_it = [&](const Facts& earlier) { return contains(earlier, fact); };
      if (is_last && ranges::all_of(sufficient_, has_it)) accept({fact});
    });
    ranges::sort(sufficient);
    sufficient_.push_back(std::move(sufficient));
  }

  // Where many other facts together prove a goal, the sets to hit are costly, and seldom show that.
  bool can_soon_rule_out_longer() {
    for (std::size_t i = 0; i < space_.goals.size(); ++i) {
      const Facts rest = minus(space_.goals[i].pool, sufficient_[i]);
      if (rest.size() > tuning::few_facts && checks_.proof(rest, space_.goals[i])) return false;
    }
    return true;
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
      if (Facts more = united(holding, group); !checks_.proof(more, goal)) {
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
