#include "reason/tableau/search.hpp"

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

Truth Search::run(const Budget& budget, std::uint64_t last_step) {
  assert(trail_.level() == 1);
  conflicts_ = restarts_ = 0;
  counting_.reset();
  blocking_.begin_query();
  for (;; ++completion_.steps) {
    budget.check();
    propagator_.propagate(budget);
    if (trail_.failed()) {
      if (!recover()) return Truth::False;
    } else if (counting_.has_given_up() || completion_.steps > last_step) {
      return Truth::Unknown;
    } else if (!completion_.guesses.empty()) {
      const Lit lit = completion_.guesses.back();
      completion_.guesses.pop_back();
      decide(lit);
    } else if (blocking_.is_due_for_validation() || graph_.get(global_node, Agenda) == 0) {
      if (blocking_.validate(budget)) return Truth::True;
    } else {
      const NodeId node = take_next();
      if (node != no_node && visit(node, budget)) completion_.schedule(node);
    }
  }
}

// A search that has had to restart among individuals goes breadth first. Else a deep node would merge into an
// individual and lose its tree, and the same conflict would be learned for each way down to it.
NodeId Search::take_next() {
  const NodeId newest = (*graph_.list(global_node, Agenda)).node;
  NodeId next = newest;
  if (restarts_ > 0 && completion_.roots > first_individual && graph_.is(newest, Queued)) {
    std::size_t looked = 0;
    const auto rank = [&](NodeId node) {
      return std::pair(graph_[node].depth, graph_.is_root(node) ? node : 0);
    };
    for (const Cell cell : graph_.list(global_node, Agenda)) {
      if (graph_.is(cell.node, Queued) && rank(cell.node) < rank(next)) next = cell.node;
      if (++looked == tuning::farthest_disjunction) break;
    }
  }
  if (next == newest) graph_.pop(global_node, Agenda);
  if (!graph_.is(next, Queued)) return no_node;
  graph_.lower(next, Queued);
  return next;
}

void Search::decide(Lit lit) {
  if (trail_.is_false(lit)) return;
  if (!trail_.is_true(lit)) completion_.open_level();
  completion_.derive(lit, {});
}

// Learns from the conflict and steps back. False if it needs no guess.
bool Search::recover() {
  const std::uint32_t level = trail_.conflict_level();
  if (level <= 1) return false;
  const Trail::LearnedClause learned = trail_.analyse();
  lemmas_.generalise(learned, completion_);
  const bool is_far =
      level - learned.level > tuning::longest_jump ||
      trail_.assigned_up_to(level - 1) - trail_.assigned_up_to(learned.level) > tuning::most_undone_facts;
  completion_.backtrack(is_far ? level - 1 : learned.level);
  trail_.learn(learned);
  // A search that is lost below an early guess starts again with other guesses, and twice the patience every
  // other time.
  if (++conflicts_ > (tuning::first_restart + (completion_.all_awake ? completion_.roots : 0))
                         << (restarts_ / 2) &&
      trail_.level() > 1) {
    conflicts_ = 0;
    ++restarts_;
    completion_.backtrack(1);
  }
  return true;
}

// Takes one step towards completing the node. Whether there may be more to do.
bool Search::visit(NodeId node, const Budget& budget) {
  if (!graph_.alive(node) || graph_.is(node, Cut)) return false;
  if (!graph_.is(node, Committed)) {
    if (blocking_.find_blocker(node)) return !completion_.guesses.empty();
    if (!graph_.is(node, Expanded)) {
      completion_.expand(node);
      return true;
    }
    if (choose(node)) return true;
    if (!blocking_.commit(node)) return !completion_.guesses.empty();
  }
  return (node < completion_.roots && waking_.keep_imports(node)) || choose(node) || generate(node, budget) ||
         counting_.count(node);
}

bool Search::choose(NodeId node) {
  for (const Cell choice : graph_.list(node, Choices)) {
    if (!disjunctions_.settle(node, choice, true, restarts_)) return true;
    graph_.pop(node, Choices);
  }
  return false;
}

bool Search::generate(NodeId node, const Budget& budget) {
  if (graph_.get(node, Demands) == 0) return false;
  for (const Cell demand : graph_.list(node, Demands)) {
    budget.check();
    const Entry entry = concepts_[demand.item];
    bool met = false;
    if (graph_.is_root(node) && entry.form == Form::Some) {
      for (const Cell edge : graph_.list(node, Edges)) {
        met = graph_.is_root(edge.node) && concepts_.roles.implies(edge.item, entry.role) &&
              graph_.alive(edge.node) && completion_.has(edge.node, entry.filler);
        if (met) break;
      }
    }
    if (!met) completion_.spawn({Meaning::Child, node, demand.item}, node, demand);
  }
  graph_.set(node, Demands, 0);
  return true;
}

}  // namespace surmise::reason::tableau
