#include "reason/saturation/saturation.hpp"

#include "logic/parallel.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {

Saturation::Saturation(std::span<const Axiom> axioms, RoleBox box, unsigned threads, const Budget& budget)
    : threads_(threads), rules_(std::move(box)) {
  Normaliser(rules_).add_ontology(axioms, budget);
  inhabit(demand(top));
  for (const Atom individual : rules_.inventory.individuals) {
    budget.check();
    inhabit(demand(individual));
  }
}

std::uint64_t Saturation::steps() const {
  return (work_ + specialiser_.work()) / tuning::work_per_step;
}

Terms Saturation::subsumers(Atom atom) const {
  const Context& context = graph_[graph_.find(atom)];
  if (context.is_empty) return {Term::nothing()};
  Terms names;
  for (const Atom one : context.label) {
    if (rules_.kind(one) == AtomKind::Class) names.push_back(rules_.name(one));
  }
  return names;
}

void Saturation::inhabit(ContextId id, bool as_guess) {
  if (graph_.has_instance(id)) return;
  graph_.set_witness(id, {.link = as_guess ? Graph::Witness::guessed_root : Graph::Witness::root});
  if (graph_[id].is_empty) clashes_.push_back(id);
}

void Saturation::guess(ContextId id, Atom disjunct, RuleId disjunction) {
  graph_.order(id, {disjunct, {Reason::Chosen, disjunction}});
}

void Saturation::guess_with(Tracking tracking) {
  tracking_ = std::move(tracking);
  if (!guesses_) followed_ = 0;
  guesses_ = has_doubts_ = true;
}

void Saturation::adopt(const Rulebook::Mark& before) {
  work_ += tuning::work_per_step * (rules_.rule_count() - before.rules);
  for (RuleId id = before.rules; id < rules_.rule_count(); ++id) {
    const Atom premise = rules_.origin(id).premise;
    if (premise >= before.atoms) continue;
    // Any other context with a nominal hears what its individual gets.
    const bool is_nominal = rules_.kind(premise) == AtomKind::Nominal && rules_[id].kind != Rule::Universal;
    for (const ContextId holder : is_nominal ? std::vector{graph_.find(premise)} : graph_.holders(premise)) {
      if (graph_[holder].fired != 0) graph_.order(holder, {no_atom, {Reason::ByRule, id}});
    }
  }
  const Rulebook::Inventory& inventory = rules_.inventory;
  for (const Atom individual : std::span(inventory.individuals).subspan(before.inventory.front()))
    inhabit(demand(individual));
  for (const Composition& one : std::span(inventory.compositions).subspan(before.inventory.back())) {
    for (const ContextId holder : graph_.holders(rules_.marker(one.first))) composer_.note(holder);
  }
}

bool Saturation::run(const Budget& budget, std::uint64_t last_step) {
  while (clashes_.empty() || guesses_) {
    budget.check();
    if (!graph_.is_idle()) {
      if (steps() > last_step) return false;
      take_turns();
      if (scratch_.batch.size() > tuning::turns_worth_a_thread) budget.check_now();
      continue;
    }
    if (specialiser_.run(graph_, rules_, tracking_, !guesses_)) continue;
    const std::vector<ContextId> extended = composer_.run(graph_, rules_, budget);
    if (extended.empty() && !follow_instances()) break;
  }
  return true;
}

void Saturation::take_turns() {
  auto& batch = scratch_.batch;
  graph_.take(tuning::contexts_in_a_round, batch);
  scratch_.contexts.clear();
  for (const ContextId id : batch) scratch_.contexts.push_back(&graph_.edit(id));
  if (scratch_.outcomes.size() < batch.size()) scratch_.outcomes.resize(batch.size());
  const std::size_t wanted = batch.size() / tuning::turns_worth_a_thread;
  const std::size_t threads = wanted < 2 ? 1 : std::min<std::size_t>(wanted, thread_count(threads_));
  if (scratch_.derivers.size() < threads) scratch_.derivers.resize(threads);

  const Deriver::Setting setting{rules_, graph_, tracking_, guesses_};
  std::atomic<std::size_t> next = 0;
  const auto work = [&](std::size_t thread) {
    for (std::size_t first = 0; (first = next.fetch_add(tuning::turns_at_a_time)) < batch.size();) {
      for (std::size_t i = first; i < std::min(first + tuning::turns_at_a_time, batch.size()); ++i)
        scratch_.derivers[thread].take_turn(setting, batch[i], *scratch_.contexts[i], scratch_.outcomes[i]);
    }
  };
  threads == 1 ? work(0) : parallel_for(threads, threads_, work);
  for (std::size_t i = 0; i < batch.size(); ++i) {
    if (i + 4 < batch.size()) {
      __builtin_prefetch(&scratch_.contexts[i + 4]->ports);
      __builtin_prefetch(scratch_.contexts[i + 2]->links.data());
      __builtin_prefetch(scratch_.contexts[i + 2]->ports.data());
    }
    take_in(batch[i], scratch_.outcomes[i]);
  }
}

void Saturation::take_in(ContextId id, const Outcome& outcome) {
  Context& context = graph_.edit(id);
  work_ += tuning::work_per_turn + outcome.work;
  const auto& told = outcome.told;
  for (std::size_t first = 0, last = 0; first < told.size(); first = last) {
    Port& port = context.ports[told[first].port];
    while (last < told.size() && told[last].port == told[first].port) ++last;
    if (port.facts.empty()) port.facts.reserve(last - first);
    for (std::size_t i = first; i < last; ++i) port.facts.push_back(told[i].fact);
    // Guesses matter only where there is an instance. A context that gets one later catches up then.
    for (const ContextId listener : port.listeners) {
      if (!guesses_ || graph_.has_instance(listener)) graph_.schedule(listener);
    }
    work_ += port.listeners.size() / 4;
  }
  for (const RoleId role : outcome.missing_ports) graph_.open_port(id, role);
  const bool has_new_links = context.connected < context.links.size();
  connect(id);
  if (outcome.tells_successors) specialiser_.note(id);
  if (!rules_.inventory.compositions.empty() && (has_new_links || outcome.tells_successors))
    composer_.note(id);
  has_doubts_ |= !context.constraints.empty();
  graph_.note_change(id);
  if (!outcome.has_grown) return;
  graph_.note_growth(id);
  if (context.is_empty) emptied_.push_back(id);
  if (context.is_empty && graph_.has_instance(id)) clashes_.push_back(id);
}

void Saturation::connect(ContextId id) {
  Context& context = graph_.edit(id);
  graph_.prefetch_ports(std::span(context.links).subspan(context.connected));
  for (; context.connected < context.links.size(); ++context.connected) {
    Link& link = context.links[context.connected];
    if (link.kind == Link::Deferred) continue;
    if (link.other == no_context) link.other = demand(rules_[link.cause].atom);
    has_doubts_ |= link.kind == Link::Same ||
                   (link.kind == Link::Successor && graph_[link.other].is_individual) ||
                   (rules_.is_old(link.role) && rules_.role_box().roles.has_disjoint(link.role));
    graph_.listen(id, link);
  }
}

// An individual may hear only from contexts that have an instance, and only those need to be a model. Without
// doubts neither matters, and following them is put off. Whether anything was done.
bool Saturation::follow_instances() {
  const std::vector<ContextId>& changed = graph_.changed();
  if (!has_doubts() || followed_ == changed.size()) return false;
  // Links are made final before anything is shared along them.
  if (const std::vector<ContextId>& witnessed = graph_.witnessed();
      guesses_ && realised_ < witnessed.size()) {
    while (realised_ < witnessed.size()) realise(witnessed[realised_++]);
    return true;
  }
  std::vector<ContextId> due(changed.begin() + followed_, changed.end());
  std::sort(due.begin(), due.end());
  due.erase(std::unique(due.begin(), due.end()), due.end());
  followed_ = static_cast<std::uint32_t>(changed.size());
  for (const ContextId id : due) follow(id);
  return true;
}

// A guard that is a guess shows nothing, so each existential restriction gets its successor.
void Saturation::realise(ContextId id) {
  specialiser_.note(id);
  for (std::uint32_t index = 0; index < graph_[id].links.size(); ++index) {
    if (const Link& old = graph_[id].links[index]; old.kind != Link::Deferred) {
      if (old.is_heard() && old.heard < graph_[old.other].port(opposite(old.role))->facts.size())
        graph_.schedule(id);
      continue;
    }
    Link& link = graph_.edit(id).links[index];
    link.kind = Link::Successor;
    link.other = demand(rules_[link.cause].atom);
    graph_.listen(id, link);
    graph_.schedule(id);
    if (!rules_.inventory.compositions.empty()) composer_.note(id);
  }
}

void Saturation::follow(ContextId id) {
  work_ += graph_[id].links.size();
  for (std::uint32_t index = 0; index < graph_[id].links.size() && !graph_[id].is_empty; ++index) {
    const Link link = graph_[id].links[index];
    if (!link.leads_down() && link.kind != Link::Same) continue;
    if (!graph_.has_instance(link.other)) {
      graph_.set_witness(link.other, {id, index});
      if (graph_[link.other].is_empty) clashes_.push_back(link.other);
    }
    if (link.mirrored) continue;
    const bool is_named = graph_[link.other].is_individual;
    const Port* port = is_named || !guesses_ ? nullptr : graph_[id].port(link.role);
    if (!is_named && (port == nullptr || port->facts.empty())) continue;
    graph_.edit(id).links[index].mirrored = true;
    const Atom name = graph_[id].is_individual ? graph_[id].label[0] : no_atom;
    graph_.add_link(link.other,
                    {.kind = is_named ? Link::Predecessor : Link::Shared,
                     .role = opposite(link.role),
                     .other = id,
                     .cause = index,
                     .second = name},
                    rules_);
    if (is_named && !rules_.inventory.compositions.empty()) composer_.note(link.other);
  }
}

Saturation::Mark Saturation::mark() {
  return {rules_.mark(),
          graph_.mark(),
          followed_,
          realised_,
          static_cast<std::uint32_t>(emptied_.size()),
          static_cast<std::uint32_t>(clashes_.size())};
}

void Saturation::undo(const Mark& mark) {
  graph_.undo(mark.graph);
  rules_.undo(mark.rules);
  specialiser_.clear();
  composer_.clear();
  followed_ = mark.followed;
  realised_ = mark.realised;
  emptied_.resize(mark.emptied);
  clashes_.resize(mark.clashes);
}

}  // namespace surmise::reason::saturation
