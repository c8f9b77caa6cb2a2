#include "match/set_cover.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <span>

namespace surmise::match {
namespace {

bool includes(const Items& larger, const Items& smaller) {
  return std::includes(larger.begin(), larger.end(), smaller.begin(), smaller.end());
}

std::vector<Items> transposed(const std::vector<Items>& lists, std::size_t count) {
  std::vector<Items> result(count);
  for (std::uint32_t i = 0; i < lists.size(); ++i) {
    for (const std::uint32_t member : lists[i]) result[member].push_back(i);
  }
  return result;
}

// A need that includes another is met with it.
void drop_dominated_needs(std::vector<Items>& needs, const Budget& budget) {
  std::stable_sort(needs.begin(), needs.end(), [](auto& a, auto& b) { return a.size() < b.size(); });
  std::vector<Items> kept;
  for (Items& need : needs) {
    budget.check();
    if (std::none_of(kept.begin(), kept.end(), [&](const Items& other) { return includes(need, other); }))
      kept.push_back(std::move(need));
  }
  needs = std::move(kept);
}

// An item is useless beside one that meets all its needs and costs no more. Says whether any was dropped.
bool drop_dominated_items(const std::vector<double>& costs, std::vector<Items>& needs, const Budget& budget) {
  const std::vector<Items> met = transposed(needs, costs.size());
  bool dropped = false;
  for (auto item = static_cast<std::uint32_t>(costs.size()); item-- > 0;) {
    budget.check();
    if (met[item].empty()) continue;
    const Items& rivals = needs[met[item][0]];
    const auto dominates = [&](std::uint32_t rival) {
      return rival != item && costs[rival] <= costs[item] && includes(met[rival], met[item]);
    };
    if (std::none_of(rivals.begin(), rivals.end(), dominates)) continue;
    for (const std::uint32_t need : met[item]) std::erase(needs[need], item);
    dropped = true;
  }
  return dropped;
}

// A point of the search: some items are taken, some are still open, and the others are ruled out.
struct Node {
  Items taken;
  double spent = 0;
  Items open;
  Items unmet;
  std::vector<double> prices;  // the Lagrange multiplier of each unmet need
};

class Search {
 public:
  Search(const std::vector<double>& costs, const std::vector<Items>& needs, const Budget& budget)
      : costs_(costs), met_(transposed(needs, costs.size())), budget_(budget), position_(needs.size()) {
    Node root{.unmet = Items(needs.size()), .prices = std::vector<double>(needs.size())};
    std::iota(root.unmet.begin(), root.unmet.end(), 0);
    for (std::uint32_t item = 0; item < costs.size(); ++item) {
      if (!met_[item].empty()) root.open.push_back(item);
    }
    stack_.push_back(std::move(root));
  }

  Items run() {
    for (std::size_t visited = 0; !stack_.empty(); ++visited) {
      budget_.check();
      Node node = std::move(stack_.back());
      stack_.pop_back();
      if (node.unmet.empty()) record(node.taken);
      if (node.unmet.empty() || !load(node)) continue;
      if (visited == 0) complete_greedily(node);
      const double bound = raise_bound(node, visited == 0 ? root_steps : node_steps);
      if (hopeless(bound)) continue;
      if (visited < eager_nodes || visited % eager_nodes == 0) complete_greedily(node);
      branch(node, bound);
    }
    std::sort(best_.begin(), best_.end());
    return best_;
  }

 private:
  static constexpr int root_steps = 1000;
  static constexpr int node_steps = 30;
  static constexpr std::size_t eager_nodes = 16;

  // Costs are whole, so a better cover is better by 1. The margin is far above any rounding error.
  [[nodiscard]] bool hopeless(double bound) const { return bound > best_cost_ - 0.99; }

  [[nodiscard]] std::span<const std::uint32_t> needs_of(std::size_t open) const {
    return {entries_.data() + starts_[open], entries_.data() + starts_[open + 1]};
  }

  // Lists the unmet needs of each open item, both by their positions in the node. False if one has no item.
  bool load(Node& node) {
    constexpr auto none = std::numeric_limits<std::uint32_t>::max();
    std::fill(position_.begin(), position_.end(), none);
    for (std::uint32_t i = 0; i < node.unmet.size(); ++i) position_[node.unmet[i]] = i;
    entries_.clear();
    starts_.assign(1, 0);
    std::erase_if(node.open, [&](std::uint32_t item) {
      for (const std::uint32_t need : met_[item]) {
        if (position_[need] != none) entries_.push_back(position_[need]);
      }
      if (entries_.size() == starts_.back()) return true;
      starts_.push_back(static_cast<std::uint32_t>(entries_.size()));
      return false;
    });
    std::vector<bool> has_item(node.unmet.size());
    for (const std::uint32_t need : entries_) has_item[need] = true;
    reduced_.assign(node.open.size(), 0);
    return std::find(has_item.begin(), has_item.end(), false) == has_item.end();
  }

  // The lower bound that the prices give. Sets `reduced_`, and in `slack_` the direction that raises it.
  double evaluate(const Node& node, const std::vector<double>& prices) {
    double bound = std::accumulate(prices.begin(), prices.end(), node.spent);
    slack_.assign(prices.size(), 1);
    for (std::size_t i = 0; i < node.open.size(); ++i) {
      double reduced = costs_[node.open[i]];
      for (const std::uint32_t need : needs_of(i)) reduced -= prices[need];
      reduced_[i] = reduced;
      if (reduced >= 0) continue;
      bound += reduced;
      for (const std::uint32_t need : needs_of(i)) --slack_[need];
    }
    return bound;
  }

  // Subgradient ascent, with each direction averaged with the earlier ones against zigzagging.
  double raise_bound(Node& node, int steps) {
    double best = evaluate(node, node.prices);
    std::vector<double> direction = slack_;
    std::vector<double> prices(direction.size());
    for (double rate = 0.1; steps > 0 && rate > 1e-4 && !hopeless(best); --steps) {
      double norm = 0;
      for (std::size_t i = 0; i < prices.size(); ++i) {
        if (node.prices[i] > 0 || direction[i] > 0) norm += direction[i] * direction[i];
      }
      if (norm < 1e-9) break;
      const double step = rate * (best_cost_ - best) / norm;
      for (std::size_t i = 0; i < prices.size(); ++i)
        prices[i] = std::clamp(node.prices[i] + step * direction[i], 0.0, best_cost_);
      const double bound = evaluate(node, prices);
      for (std::size_t i = 0; i < prices.size(); ++i) direction[i] += 0.12 * (slack_[i] - direction[i]);
      rate *= bound > best ? 1.1 : 0.85;
      if (bound > best) {
        best = bound;
        node.prices.swap(prices);
      }
    }
    return evaluate(node, node.prices);
  }

  void complete_greedily(const Node& node) {
    Items cover = node.taken;
    std::vector<bool> is_met(node.unmet.size());
    for (;;) {
      budget_.check();
      std::optional<std::pair<double, std::size_t>> best;
      for (std::size_t i = 0; i < node.open.size(); ++i) {
        double reduced = costs_[node.open[i]];
        double gain = 0;
        for (const std::uint32_t need : needs_of(i)) {
          if (is_met[need]) continue;
          reduced -= node.prices[need];
          ++gain;
        }
        if (gain == 0) continue;
        const double score = reduced > 0 ? reduced / gain : reduced * gain;
        if (!best || score < best->first) best = {score, i};
      }
      if (!best) return record(cover);
      cover.push_back(node.open[best->second]);
      for (const std::uint32_t need : needs_of(best->second)) is_met[need] = true;
    }
  }

  // Keeps the cover, less the items it can spare, if it is the cheapest so far.
  void record(Items cover) {
    std::vector<std::uint32_t> times_met(position_.size());
    for (const std::uint32_t item : cover) {
      for (const std::uint32_t need : met_[item]) ++times_met[need];
    }
    double cost = 0;
    std::erase_if(cover, [&](std::uint32_t item) {
      const Items& needs = met_[item];
      const bool spare =
          std::all_of(needs.begin(), needs.end(), [&](auto need) { return times_met[need] > 1; });
      if (!spare) cost += costs_[item];
      for (const std::uint32_t need : needs) times_met[need] -= spare ? 1 : 0;
      return spare;
    });
    if (cost >= best_cost_) return;
    best_cost_ = cost;
    best_ = std::move(cover);
  }

  // Picks the need with the fewest choices. Each child takes one of its items and rules out those before it.
  void branch(const Node& node, double bound) {
    std::vector<bool> usable(node.open.size());
    std::vector<double> choices(node.unmet.size());  // an item that is nearly ruled out counts for less
    const double gap = best_cost_ - bound;
    for (std::size_t i = 0; i < node.open.size(); ++i) {
      usable[i] = !hopeless(bound + reduced_[i]);
      if (!usable[i]) continue;
      for (const std::uint32_t need : needs_of(i))
        choices[need] += 1 - 0.5 * std::max(reduced_[i], 0.0) / gap;
    }
    const auto hardest =
        static_cast<std::uint32_t>(std::min_element(choices.begin(), choices.end()) - choices.begin());
    std::vector<std::size_t> options;
    for (std::size_t i = 0; i < node.open.size(); ++i) {
      const auto needs = needs_of(i);
      if (usable[i] && std::binary_search(needs.begin(), needs.end(), hardest)) options.push_back(i);
    }
    std::stable_sort(options.begin(), options.end(),
                     [&](auto a, auto b) { return reduced_[a] < reduced_[b]; });
    const std::size_t first = stack_.size();
    for (const std::size_t option : options) {
      if (hopeless(bound + std::max(reduced_[option], 0.0))) break;
      usable[option] = false;
      stack_.push_back(child(node, option, usable));
      bound -= std::min(reduced_[option], 0.0);
    }
    std::reverse(stack_.begin() + static_cast<std::ptrdiff_t>(first), stack_.end());
  }

  [[nodiscard]] Node child(const Node& node, std::size_t option, const std::vector<bool>& usable) const {
    Node next{.taken = node.taken, .spent = node.spent + costs_[node.open[option]]};
    next.taken.push_back(node.open[option]);
    for (std::size_t i = 0; i < node.open.size(); ++i) {
      if (usable[i]) next.open.push_back(node.open[i]);
    }
    const auto needs = needs_of(option);
    for (std::uint32_t i = 0; i < node.unmet.size(); ++i) {
      if (std::binary_search(needs.begin(), needs.end(), i)) continue;
      next.unmet.push_back(node.unmet[i]);
      next.prices.push_back(node.prices[i]);
    }
    return next;
  }

  const std::vector<double>& costs_;
  std::vector<Items> met_;  // by item
  const Budget& budget_;
  std::vector<Node> stack_;
  Items best_;
  double best_cost_ = std::numeric_limits<double>::infinity();

  // Of the current node.
  std::vector<std::uint32_t> position_;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> entries_;
  std::vector<double> reduced_;  // by open item: its cost less the prices of its needs
  std::vector<double> slack_;
};

}  // namespace

Items cheapest_cover(const std::vector<double>& costs, std::vector<Items> needs, const Budget& budget) {
  do {
    drop_dominated_needs(needs, budget);
  } while (drop_dominated_items(costs, needs, budget));
  return Search(costs, needs, budget).run();
}

}  // namespace surmise::match
