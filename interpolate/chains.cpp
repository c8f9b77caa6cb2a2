#include "interpolate/chains.hpp"

#include <set>

#include "forget/ackermann/polarity.hpp"
#include "interpolate/tuning.hpp"
#include "logic/lists.hpp"

namespace surmise {
namespace {

class ChainFinder {
 public:
  ChainFinder(PropertyBox& box, Terms kept, const Forgotten& forgotten, const Budget& budget)
      : box_(box), kept_(std::move(kept)), forgotten_(forgotten), budget_(budget) {
    viewed_.emplace(kept_, budget_);
  }

  // Short chains and those of lower properties go first, since others may follow from them.
  KeptChains run(const TermSet& inhabited) {
    const Terms properties = with_forgotten_steps();
    for (std::size_t length = 2; length <= tuning::longest_new_chain; ++length) {
      for (const Term property : properties) {
        while (add_chain(property, length)) {
        }
      }
    }
    for (const Term property : properties) {
      if (!missing_path(property, inhabited).empty()) result_.incomplete.insert(property);
    }
    return std::move(result_);
  }

 private:
  using States = std::vector<std::size_t>;

  // Where a path leads in the ontology's automaton, and in the view's.
  struct Position {
    Terms path;
    std::size_t state;
    States viewed;
  };

  Terms with_forgotten_steps() {
    Terms properties = box_.paths().composite_properties();
    std::erase_if(properties, [&](Term property) {
      return forgotten_.contains(property) ||
             ranges::all_of(box_.paths().chains_behind(property),
                            [&](Axiom chain) { return forgotten_.spares(chain); });
    });
    Roles& roles = box_.roles();
    sort_stably(properties, [&](Term a, Term b) { return roles.below(a).size() < roles.below(b).size(); });
    return properties;
  }

  // Not if OWL would not allow the chain beside the others.
  bool add_chain(Term property, std::size_t length) {
    if (result_.axioms.size() == tuning::most_new_chains) return false;
    const Terms path = missing_path(property, {});
    if (path.empty() || path.size() > length) return false;
    const Axiom chain =
        Term::make(Kind::SubObjectPropertyOf, {Term::make(Kind::ObjectPropertyChain, path), property});
    const Terms more = joined(kept_, {&chain, 1});
    if (!PropertyPaths(more, budget_).left_out().empty()) return false;
    kept_ = more;
    viewed_.emplace(kept_, budget_);
    result_.axioms.push_back(chain);
    return true;
  }

  // A shortest one, or none. Its edges are of kept or `inhabited` properties.
  Terms missing_path(Term property, const TermSet& inhabited) {
    const PropertyPaths::Automaton& whole = box_.paths().of(property);
    const PropertyPaths::Automaton& viewed = viewed_->of(property);
    std::vector<Position> reached{{{}, 0, {0}}};
    std::set<std::pair<std::size_t, States>> seen;
    for (std::size_t i = 0; i < reached.size(); ++i) {
      budget_.check();
      const Position here = reached[i];
      const auto accepts = [&](std::size_t state) { return viewed[state].accepts; };
      if (whole[here.state].accepts && ranges::none_of(here.viewed, accepts)) return here.path;
      for (const auto& [role, to] : whole[here.state].steps) {
        for (const Role edge : edges_below(role, inhabited)) {
          Position next{joined(here.path, {&edge, 1}), to, after(edge, here.viewed, viewed)};
          if (seen.emplace(to, next.viewed).second) reached.push_back(std::move(next));
        }
      }
    }
    return {};
  }

  Terms edges_below(Role role, const TermSet& inhabited) {
    Terms edges = box_.roles().greatest_kept_below(role, role);
    if (forgotten_.spares(role)) return edges;
    for (const Role sub : box_.roles().below(role)) {
      if (inhabited.contains(property_of(sub))) edges.push_back(sub);
    }
    return edges;
  }

  States after(Role edge, const States& states, const PropertyPaths::Automaton& automaton) {
    States next;
    for (const std::size_t state : states) {
      for (const auto& [role, to] : automaton[state].steps) {
        if (box_.roles().implies(edge, role)) next.push_back(to);
      }
    }
    sort_unique(next);
    return next;
  }

  PropertyBox& box_;
  Terms kept_;
  const Forgotten& forgotten_;
  const Budget& budget_;
  std::optional<PropertyPaths> viewed_;
  KeptChains result_;
};

}  // namespace

KeptChains kept_chains(PropertyBox& box, Terms kept, const TermSet& inhabited, const Forgotten& forgotten,
                       const Budget& budget) {
  return ChainFinder(box, std::move(kept), forgotten, budget).run(inhabited);
}

}  // namespace surmise
