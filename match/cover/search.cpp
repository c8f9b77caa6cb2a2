#include "match/cover/search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "match/cover/branching.hpp"
#include "match/cover/few_items.hpp"
#include "match/cover/local_search.hpp"
#include "match/tuning.hpp"

namespace surmise::match {
namespace {

enum class State : std::uint8_t { Open, Taken, Out };

// A point of the search.
struct Node {
  Relaxation relaxation;
  std::vector<State> states;  // by item
  Items pending;              // the constraints that are not met yet, numbered as in the relaxation
  double spent = 0;
  double bound = 0;
  std::optional<Decision> last;  // what led here from the parent
};

class Search {
 public:
  Search(const CoverProblem& problem, const Budget& budget)
      : problem_(problem),
        budget_(budget),
        branching_(problem.costs.size()),
        best_cost_(std::accumulate(problem.costs.begin(), problem.costs.end(), 1.0)) {}

  Items run() {
    Node root{Relaxation(problem_), std::vector<State>(problem_.costs.size()),
              Items(problem_.sets.size() + problem_.conflicts.size())};
    std::iota(root.pending.begin(), root.pending.end(), 0);
    stack_.push_back(std::move(root));
    for (std::size_t visited = 0, next_look = 0; !stack_.empty(); ++visited) {
      budget_.check();
      // The longer the proof takes, the more a better cover would save.
      if (visited == next_look) {
        const std::size_t swaps = tuning::swaps_per_node * (visited + 1);
        if (auto cover = search_locally(problem_, best_cost_, swaps, budget_)) record(std::move(*cover));
        next_look = 3 * visited + 64;
      }
      Node node = std::move(stack_.back());
      stack_.pop_back();
      visit(std::move(node));
    }
    return best_;
  }

 private:
  // Costs are whole, so a better cover is better by 1. The margin is far above any rounding error.
  [[nodiscard]] double cutoff() const { return best_cost_ - 0.99; }

  [[nodiscard]] bool is_set_to_hit(std::size_t constraint) const { return constraint < problem_.sets.size(); }
  [[nodiscard]] const Items& members(std::size_t constraint) const {
    return is_set_to_hit(constraint) ? problem_.sets[constraint]
                                     : problem_.conflicts[constraint - problem_.sets.size()];
  }

  void visit(Node node) {
    if (!propagate(node)) return;
    if (node.pending.empty() || !is_set_to_hit(node.pending[0])) return record_rounded(node, {});
    node.relaxation = node.relaxation.compacted();
    node.relaxation.solve(best_cost_ - 0.98, 10 * (node.pending.size() + node.states.size()), budget_);
    const double before = std::exchange(node.bound, lower_bound(node));
    if (node.last) branching_.learn(*node.last, node.bound - before);
    if (node.bound > cutoff()) return;
    for (Item item = 0; item < node.states.size(); ++item) {
      if (node.states[item] == State::Open && node.bound + reduced_[item] > cutoff())
        decide(node, item, false);
    }
    branch(std::move(node));
  }

  void decide(Node& node, Item item, bool taken) const {
    node.states[item] = taken ? State::Taken : State::Out;
    node.relaxation.decide(item, taken);
    if (taken) node.spent += problem_.costs[item];
  }

  // Decides each item that is the last way to meet a constraint. False if a constraint has no way left.
  bool propagate(Node& node) const {
    for (bool changed = true, failed = false; std::exchange(changed, false);) {
      std::erase_if(node.pending, [&](std::uint32_t constraint) {
        const State meeting = is_set_to_hit(constraint) ? State::Taken : State::Out;
        std::size_t open = 0;
        Item last = 0;
        for (const Item item : members(constraint)) {
          if (node.states[item] == meeting) {
            node.relaxation.drop(constraint);
            return true;
          }
          last = node.states[item] == State::Open ? item : last;
          open += node.states[item] == State::Open ? 1 : 0;
        }
        if (open == 1) decide(node, last, is_set_to_hit(constraint));
        changed = changed || open == 1;
        failed = failed || open == 0;
        return false;
      });
      if (failed) return false;
    }
    return true;
  }

  // Lagrange's bound, which holds for any dual values that are not negative. Sets `reduced_`.
  double lower_bound(const Node& node) {
    const std::vector<double> duals = node.relaxation.duals();
    double bound = node.spent;
    reduced_ = problem_.costs;
    for (const std::uint32_t constraint : node.pending) {
      const double dual = std::min(duals[constraint], tuning::highest_dual);
      if (dual == 0) continue;
      bound += dual;
      for (const Item item : members(constraint)) {
        reduced_[item] += is_set_to_hit(constraint) ? -dual : dual;
        if (!is_set_to_hit(constraint) && node.states[item] == State::Open) bound -= dual;
      }
    }
    for (Item item = 0; item < reduced_.size(); ++item) {
      if (node.states[item] == State::Open) bound += std::min(reduced_[item], 0.0);
    }
    return bound;
  }

  // An open item is urgent if it meets many sets that have few others.
  [[nodiscard]] std::vector<double> urgencies(const Node& node) const {
    std::vector<double> result(node.states.size());
    const auto is_open = [&](Item item) { return node.states[item] == State::Open; };
    for (const std::uint32_t constraint : node.pending) {
      if (!is_set_to_hit(constraint)) break;
      const Items& set = members(constraint);
      const double each =
          1 / std::max(1.0, static_cast<double>(std::count_if(set.begin(), set.end(), is_open)));
      for (const Item item : set) result[item] += is_open(item) ? each : 0;
    }
    return result;
  }

  void branch(Node node) {
    const std::vector<double> primals = node.relaxation.primals();
    const std::vector<double> urgency = urgencies(node);
    std::optional<Item> item = branching_.choose(node.relaxation, urgency, cutoff(), budget_);
    if (!item) {
      record_rounded(node, primals);
      // Unless rounding errors have spoilt the relaxation, that cover meets the bound.
      item = static_cast<Item>(std::max_element(urgency.begin(), urgency.end()) - urgency.begin());
      if (node.bound > cutoff() || urgency[*item] == 0) return;
    }
    const auto push = [&](Node child, bool taken) {
      decide(child, *item, taken);
      child.last = {*item, taken, primals[*item]};
      stack_.push_back(std::move(child));
    };
    push(node, false);
    push(std::move(node), true);
  }

  // Records the taken items with the open ones whose primal value is above a half, if they are a cover.
  void record_rounded(const Node& node, const std::vector<double>& primals) {
    const auto is_chosen = [&](Item item) {
      return node.states[item] == State::Open ? !primals.empty() && primals[item] > 0.5
                                              : node.states[item] == State::Taken;
    };
    for (const std::uint32_t constraint : node.pending) {
      const auto meets = [&](Item item) { return is_chosen(item) == is_set_to_hit(constraint); };
      if (std::none_of(members(constraint).begin(), members(constraint).end(), meets)) return;
    }
    Items cover;
    for (Item item = 0; item < node.states.size(); ++item) {
      if (is_chosen(item)) cover.push_back(item);
    }
    record(std::move(cover));
  }

  void record(Items cover) {
    const double cost = problem_.cost(cover);
    if (cost >= best_cost_) return;
    best_cost_ = cost;
    best_ = std::move(cover);
  }

  const CoverProblem& problem_;
  const Budget& budget_;
  Branching branching_;
  std::vector<Node> stack_;
  Items best_;
  double best_cost_;
  std::vector<double>
      reduced_;  // by item: its cost less the dual values of its constraints at the current node
};

}  // namespace

std::optional<Items> cheapest_cover(CoverProblem problem, const Items& floor, const Budget& budget) {
  if (auto cover = cheapest_of_few_items(problem, floor)) return cover;
  drop_dominated(problem, budget);
  Items cover;
  for (const auto& [items, part] : components(problem)) {
    if (items.size() == 1) {
      cover.push_back(items[0]);
      continue;
    }
    if (items.size() * (part.sets.size() + part.conflicts.size()) > tuning::largest_table)
      return std::nullopt;
    for (const Item item : Search(part, budget).run()) cover.push_back(items[item]);
  }
  std::sort(cover.begin(), cover.end());
  return cover;
}

}  // namespace surmise::match
