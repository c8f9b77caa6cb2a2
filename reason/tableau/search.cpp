// The search: nodes are completed one at a time, depth first, so that a conflict undoes little else.
#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {
namespace {

constexpr std::size_t first_review = 24;
constexpr std::uint64_t first_restart = 200;  // conflicts
// Further back lies finished work that the conflict is not about.
constexpr std::uint32_t longest_jump = 16;
constexpr std::size_t most_undone = 300;  // literals

}  // namespace

void Tableau::return_to_level_0() {
  backtrack(0);
  trail_.reset();
  graph_.truncate(roots_);
  origins_.clear();
  by_seed_.clear();
  by_label_.clear();
  inclusions_.clear();
}

void Tableau::begin_query() {
  return_to_level_0();
  cache_.drop_from(worth_keeping_);
  if (base_->ready) cache_.limit_memory();
  worth_keeping_ = cache_.size();
  subject_ = no_node;
  gave_up_ = false;
  conflicts_ = restarts_ = 0;
  until_review_ = first_review;
  trail_.open_level();
  graph_.open_level();
  queue_ = statements_;
  all_awake_ = !base_->ready || base_->rigid;
  for (NodeId root = roots_ - 1; all_awake_ && root != global_node; --root) {
    if (base_->ready || !base_->has_prototypes[root]) wake(root);
  }
}

bool Tableau::prepare(const Budget& budget, std::uint64_t max_steps) {
  if (inconsistent_ || base_->ready) return true;
  begin_query();
  const Truth result = search(budget, steps_ + max_steps);
  inconsistent_ = result == Truth::False;
  if (result == Truth::True) record_base(budget);
  return result != Truth::Unknown;
}

void Tableau::learn_subsumers(Concept name, std::span<const Concept> subsumers) {
  const Code atom = concepts().compile(name);
  for (const Concept above : subsumers) {
    if (above != name) rules_.add_consequence(atom, concepts().compile(above));
  }
}

// Begins a query about a new element, and returns its assumptions.
Lits Tableau::pose(std::span<const Code> query) {
  begin_query();
  subject_ = graph_.add(global_node);
  bear(subject_);
  connect(global_node, no_role, subject_, always);
  Lits assumptions;
  for (const Code code : query) {
    assumptions.push_back(fact(concepts()[code].global ? global_node : subject_, code));
    trail_.assume(assumptions.back());
    if (!trail_.failed()) activate(assumptions.back());
  }
  return assumptions;
}

// A lasting type for the codes that involves no individual, statement or loop at its top; else no_label.
LabelId Tableau::solve_alone(std::span<const Code> codes, const Budget& budget, std::uint64_t last_step) {
  pose(codes);
  if (search(budget, last_step) != Truth::True || graph_.get(global_node, AwakeRoots) != 0 ||
      graph_.get(global_node, Label) != 0)
    return no_label;
  freeze(budget);
  const auto arcs = cache_.arcs(image(subject_));
  if (std::any_of(arcs.begin(), arcs.end(), [](const Arc& arc) { return arc.target != Arc::Child; }))
    return no_label;
  worth_keeping_ = cache_.size();
  return image(subject_);
}

Truth Tableau::solve(std::span<const Code> query, const Budget& budget, std::uint64_t max_steps) {
  core_.clear();
  if (inconsistent_) return Truth::False;
  const Lits assumptions = pose(query);
  const Truth result = search(budget, steps_ + max_steps);
  if (result == Truth::True) {
    freeze(budget);
  } else if (result == Truth::False) {
    const Lits failed = trail_.failed_assumptions();
    absl::flat_hash_set<Lit> used(failed.begin(), failed.end());
    for (std::size_t i = 0; i < assumptions.size(); ++i) {
      if (used.erase(assumptions[i]) != 0) core_.push_back(i);
    }
  }
  return result;
}

Truth Tableau::search(const Budget& budget, std::uint64_t last_step) {
  for (;; ++steps_) {
    budget.check();
    propagate(budget);
    if (trail_.failed()) {
      if (!recover()) return Truth::False;
    } else if (gave_up_ || steps_ > last_step) {
      return Truth::Unknown;
    } else if (!guesses_.empty()) {
      const Lit lit = guesses_.back();
      guesses_.pop_back();
      decide(lit);
    } else if (until_review_ == 0 || graph_.get(global_node, Agenda) == 0) {
      if (review(budget)) return Truth::True;
    } else {
      const NodeId node = take_next();
      if (node != no_node && visit(node)) schedule(node);
    }
  }
}

// A search that has had to restart among individuals goes breadth first. Else a deep node would merge into an
// individual and lose its tree, and the same conflict would be learned for each way down to it.
NodeId Tableau::take_next() {
  constexpr std::size_t farthest_look = 200;
  const NodeId newest = (*graph_.list(global_node, Agenda)).node;
  NodeId next = newest;
  if (restarts_ > 0 && roots_ > first_individual && graph_.is(newest, Queued)) {
    std::size_t looked = 0;
    const auto rank = [&](NodeId node) {
      return std::pair(graph_[node].depth, graph_.is_root(node) ? node : 0);
    };
    for (const Cell cell : graph_.list(global_node, Agenda)) {
      if (graph_.is(cell.node, Queued) && rank(cell.node) < rank(next)) next = cell.node;
      if (++looked == farthest_look) break;
    }
  }
  if (next == newest) graph_.pop(global_node, Agenda);
  if (!graph_.is(next, Queued)) return no_node;
  graph_.lower(next, Queued);
  return next;
}

void Tableau::decide(Lit lit) {
  if (trail_.is_false(lit)) return;
  if (!trail_.is_true(lit)) {
    trail_.open_level();
    graph_.open_level();
  }
  derive(lit, {});
}

// Learns from the conflict and steps back. False if it needs no guess.
bool Tableau::recover() {
  const std::uint32_t level = trail_.conflict_level();
  if (level <= 1) return false;
  const Trail::LearnedClause learned = trail_.analyse();
  generalise(learned);
  const bool is_far = level - learned.level > longest_jump ||
                      trail_.assigned_up_to(level - 1) - trail_.assigned_up_to(learned.level) > most_undone;
  backtrack(is_far ? level - 1 : learned.level);
  trail_.learn(learned);
  // A search that is lost below an early guess starts again with other guesses, and twice the patience every
  // other time.
  if (++conflicts_ > (first_restart + (all_awake_ ? roots_ : 0)) << (restarts_ / 2) && trail_.level() > 1) {
    conflicts_ = 0;
    ++restarts_;
    backtrack(1);
  }
  return true;
}

void Tableau::backtrack(std::uint32_t level) {
  trail_.backtrack(level);
  graph_.backtrack(level);
  queue_.clear();
  woken_.clear();
  guesses_.clear();
}

void Tableau::schedule(NodeId node) {
  if (graph_.is(node, Queued | Dormant | Cut)) return;
  graph_.raise(node, Queued);
  graph_.push(global_node, Agenda, {.node = node});
}

// Takes one step towards completing the node. Whether there may be more to do.
bool Tableau::visit(NodeId node) {
  if (!graph_.alive(node) || graph_.is(node, Cut)) return false;
  if (!graph_.is(node, Committed)) {
    if (adopt(node)) return !guesses_.empty();
    if (!graph_.is(node, Expanded)) {
      expand(node);
      return true;
    }
    if (choose(node)) return true;
    if (!commit(node)) return !guesses_.empty();
  }
  return (node < roots_ && keep_imports(node)) || choose(node) || generate(node) || count(node);
}

bool Tableau::choose(NodeId node) {
  for (const Cell choice : graph_.list(node, Choices)) {
    if (!settle(node, choice, true)) return true;
    graph_.pop(node, Choices);
  }
  return false;
}

// Whether a disjunct was active already. If not, derives the last possible one, or guesses the cheapest.
bool Tableau::settle(NodeId node, Cell choice, bool may_guess) {
  scratch_.assign(1, choice.lit);
  Code best = bottom;
  unsigned best_price = ~0U;
  std::size_t open = 0;
  Lit implied = no_lit;
  for (const Code operand : concepts().operands(choice.item)) {
    const Code disjunct = negated(operand);
    const Lit lit = find(node, disjunct);
    if (trail_.is_active(lit)) return true;
    if (trail_.is_false(lit)) {
      scratch_.push_back(lit ^ 1U);
      continue;
    }
    if (trail_.is_true(lit)) implied = lit;
    ++open;
    unsigned asked = !may_guess || trail_.was_true(lit) ? 0 : price(node, disjunct);
    if (restarts_ % 2 == 1) asked = scatter(disjunct + scatter(restarts_)) / 2;
    if (asked < best_price) std::tie(best, best_price) = std::pair(disjunct, asked);
  }
  if (open < 2) {
    add(node, best, trail_.because(scratch_));
  } else if (may_guess) {
    guesses_.push_back(implied != no_lit ? implied : fact(node, best));
  }
  return false;
}

// What the base model bears out costs nothing, and what is known to fail comes last.
unsigned Tableau::price(NodeId node, Code code) {
  constexpr unsigned hopeless = 1U << 20U;
  const Entry& entry = concepts()[code];
  const unsigned usual = 1 + concepts().cost(code);
  if (entry.form != Form::At) return base_has(node, code) ? 0 : usual;
  const NodeId root = root_of(entry.role);
  if (root == no_node) return usual;
  const Code type = signed_like(code, entry.filler);
  if (trail_.is_false(find(root, type))) return hopeless;
  return has(root, type) || borne_out(root, type) ? 0 : usual;
}

bool Tableau::generate(NodeId node) {
  if (graph_.get(node, Demands) == 0) return false;
  for (const Cell demand : graph_.list(node, Demands)) {
    const Entry entry = concepts()[demand.item];
    bool met = false;
    if (graph_.is_root(node) && entry.form == Form::Some) {
      for (const Cell edge : graph_.list(node, Edges)) {
        met = graph_.is_root(edge.node) && roles().implies(edge.item, entry.role) &&
              graph_.alive(edge.node) && has(edge.node, entry.filler);
        if (met) break;
      }
    }
    if (!met) spawn({Meaning::Child, node, demand.item}, node, demand);
  }
  graph_.set(node, Demands, 0);
  return true;
}

NodeId Tableau::spawn(Key key, NodeId parent, Cell existential) {
  const Entry entry = concepts()[existential.item];
  const Lit edge = trail_.literal(key);
  const NodeId child = node_for(edge, parent);
  const Reason reason{existential.lit, always,
                      static_cast<Scope>(std::min<std::uint32_t>(graph_[child].depth, generic - 1))};
  trail_.imply(edge, reason);
  bear(child);
  add(child, entry.filler, reason);
  connect(parent, entry.role, child, edge);
  return child;
}

}  // namespace surmise::reason::tableau
