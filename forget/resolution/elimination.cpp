#include "forget/resolution/elimination.hpp"

#include <algorithm>
#include <set>

#include "forget/resolution/redundancy.hpp"
#include "forget/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

// Bound variables are called X, X2 and so on. Adds the number of parts looked at to `visits`.
Terms definers_in(Concept expression, std::uint64_t& visits) {
  Terms definers;
  TermSet seen;
  for (Terms open{expression}; !open.empty();) {
    const Term term = open.back();
    open.pop_back();
    if (term.is(Kind::Variable) && !term.text().starts_with('X')) definers.push_back(term);
    visits += term.operands().size();
    for (const Term operand : term.operands()) {
      if (operand.has(HasVariable) && seen.insert(operand).second) open.push_back(operand);
    }
  }
  sort_unique(definers);
  return definers;
}

// Gaussian elimination on the system of bounds, cheapest definer first.
class Eliminator {
 public:
  Eliminator(Concept root, const BodyOf& body_of, Prover* prover, const Budget& budget,
             const Allowance& allowance)
      : prover_(prover), budget_(budget), allowance_(allowance) {
    bounds_.push_back({Term(), root});
    for (std::size_t i = 0; i < bounds_.size(); ++i) {
      budget_.check();
      for (const Term definer : definers_in(bounds_[i].body, visits_)) {
        if (places_.try_emplace(definer, bounds_.size()).second)
          bounds_.push_back({definer, body_of(definer)});
      }
      link(i);
    }
  }

  Concept solve() {
    drop_trivial();
    merge_alike();
    for (std::size_t i = 1; i < bounds_.size(); ++i) enqueue(i);
    while (!queue_.empty()) {
      const std::size_t next = queue_.begin()->second;
      queue_.erase(queue_.begin());
      eliminate(next);
    }
    return bounds_.front().body;
  }

 private:
  struct Bound {
    Term definer;
    Concept body;
    std::vector<std::size_t> uses;
    std::set<std::size_t> users;
    double cost = 0;
    bool trivial = true;
    bool eliminated = false;
  };

  void link(std::size_t user) {
    if (visits_ > allowance_.visits) throw LimitReached(Limit::Size);
    unlink(user);
    for (const Term definer : definers_in(bounds_[user].body, visits_)) {
      bounds_[user].uses.push_back(places_.at(definer));
      bounds_[places_.at(definer)].users.insert(user);
    }
  }

  void unlink(std::size_t user) {
    for (const std::size_t used : bounds_[user].uses) bounds_[used].users.erase(user);
    bounds_[user].uses.clear();
  }

  [[nodiscard]] bool is_trivial(Concept c) const {
    if (!c.has(HasVariable)) return c == Term::thing();
    const auto trivial = [&](Concept part) { return is_trivial(part); };
    switch (c.kind()) {
      case Kind::Variable: return bounds_[places_.at(c)].trivial;
      case Kind::ObjectIntersectionOf: return ranges::all_of(c.operands(), trivial);
      case Kind::ObjectUnionOf: return ranges::any_of(c.operands(), trivial);
      case Kind::ObjectAllValuesFrom: return is_trivial(c[1]);
      default: return false;
    }
  }

  // Cycles in which no definer demands anything are all Thing.
  void drop_trivial() {
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < bounds_.size(); ++i) open.push_back(i);
    while (!open.empty()) {
      budget_.check();
      Bound& bound = bounds_[open.back()];
      open.pop_back();
      if (!bound.trivial || is_trivial(bound.body)) continue;
      bound.trivial = false;
      open.insert(open.end(), bound.users.begin(), bound.users.end());
    }
    for (std::size_t i = 0; i < bounds_.size(); ++i) {
      if (!bounds_[i].trivial) continue;
      bounds_[i].body = Term::thing();
      unlink(i);
    }
  }

  // Definers whose bodies are the same up to one another are the same. Refines one class until that holds.
  void merge_alike() {
    TermMap<Term> leaders;
    for (std::size_t i = 1; i < bounds_.size(); ++i) leaders[bounds_[i].definer] = bounds_[1].definer;
    Terms bodies(bounds_.size());
    for (std::size_t classes = 1, before = 0; classes != before;) {
      absl::flat_hash_map<std::pair<Term, Concept>, Term> by_body;
      TermMap<Term> refined;
      TermMap<Term> renamed = leaders;
      for (std::size_t i = 0; i < bounds_.size(); ++i) {
        budget_.check();
        bodies[i] = rename(bounds_[i].body, renamed);
        const Term definer = bounds_[i].definer;
        if (i != 0)
          refined[definer] = by_body.try_emplace({leaders[definer], bodies[i]}, definer).first->second;
      }
      before = std::exchange(classes, by_body.size());
      leaders = std::move(refined);
    }
    for (std::size_t i = 0; i < bounds_.size(); ++i) {
      bounds_[i].body =
          i == 0 || leaders[bounds_[i].definer] == bounds_[i].definer ? bodies[i] : Term::thing();
      link(i);
    }
  }

  // `known` starts out with the new name of each definer.
  static Term rename(Term term, TermMap<Term>& known) {
    if (!term.has(HasVariable)) return term;
    if (const auto found = known.find(term); found != known.end()) return found->second;
    Terms operands;
    for (const Term operand : term.operands()) operands.push_back(rename(operand, known));
    return known[term] = rebuild(term, std::move(operands));
  }

  void enqueue(std::size_t place) {
    Bound& bound = bounds_[place];
    if (place == 0 || bound.eliminated) return;
    queue_.erase({bound.cost, place});
    const std::size_t loop = bound.users.count(place);
    const auto spread = static_cast<double>((bound.uses.size() - loop) * (bound.users.size() - loop));
    bound.cost = spread * bound.body.size();
    queue_.emplace(bound.cost, place);
  }

  void eliminate(std::size_t place) {
    Bound& bound = bounds_[place];
    bound.eliminated = true;
    const std::vector<std::size_t> uses = bound.uses;
    const bool cyclic = bound.users.contains(place);
    unlink(place);
    const Concept meaning =
        cyclic && !bound.users.empty() ? close_cycle(bound.definer, bound.body) : bound.body;
    for (const std::size_t user : std::set(bound.users)) {
      budget_.check_now();
      bounds_[user].body = substitute(bounds_[user].body, bound.definer, meaning);
      if (bounds_[user].body.height() > tuning::max_result_height ||
          bounds_[user].body.size() > allowance_.size)
        throw LimitReached(Limit::Size);
      link(user);
      enqueue(user);
    }
    for (const std::size_t used : uses) enqueue(used);
  }

  // The greatest fixpoint, or an unfolding of it that the ontology makes equivalent.
  Concept close_cycle(Term definer, Concept body) {
    // An element of the fixpoint is its own witness that the fixpoint is not empty.
    body = substitute(body, somewhere(definer), Term::thing());
    Concept unfolding = substitute(body, definer, Term::thing());
    for (unsigned depth = 1;
         depth <= tuning::unfoldings_to_compare && unfolding.size() <= tuning::largest_unfolding_to_compare;
         ++depth) {
      const Concept next = substitute(body, definer, unfolding);
      if (next == unfolding || (prover_ != nullptr &&
                                are_disjoint(prover_, with_classes(unfolding), negation(with_classes(next)))))
        return unfolding;
      unfolding = next;
    }
    return fixpoint(Kind::GreatestFixpoint, definer, body);
  }

  // What holds for any class in a definer's place holds for the definer.
  Concept with_classes(Concept expression) {
    for (const Term definer : definers_in(expression, visits_))
      expression = substitute(expression, definer, helper_class(definer.text()));
    return expression;
  }

  Prover* prover_;
  const Budget& budget_;
  Allowance allowance_;
  std::uint64_t visits_ = 0;
  std::vector<Bound> bounds_;  // the first is the root
  TermMap<std::size_t> places_;
  std::set<std::pair<double, std::size_t>> queue_;
};

}  // namespace

Concept eliminate_definers(Concept root, const BodyOf& body_of, Prover* prover, const Budget& budget,
                           const Allowance& allowance) {
  return root.has(HasVariable) ? Eliminator(root, body_of, prover, budget, allowance).solve() : root;
}

}  // namespace surmise
