#include "reason/saturation/deriver.hpp"

#include "reason/saturation/functional.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {
namespace {

// Without the slack of doubling, since most contexts grow once or twice and there are very many.
template <typename Value>
void append(std::vector<Value>& list, std::span<const Value> more) {
  const std::size_t needed = list.size() + more.size();
  if (needed > list.capacity()) list.reserve(needed + list.size() / 8);
  list.insert(list.end(), more.begin(), more.end());
}

}  // namespace

void Deriver::take_turn(const Setting& setting, ContextId id, Context& context, Outcome& outcome) {
  setting_ = &setting;
  rules_ = &setting.rules;
  context_ = &context;
  held_.cover(rules_->atom_count());
  told_.cover(rules_->atom_count());
  label_.assign(context.label.begin(), context.label.end());
  held_.insert(label_);
  first_new_ = context.fired;
  work_ = label_.size() / 4 + context.pending.size() / 4 + context.links.size();
  reasons_.assign(context.reasons.empty() ? label_.size() : 0, {Reason::Given});
  new_universals_.clear();
  has_universals_ = false;
  has_orders_ = !context.orders.empty();

  if (!context.is_empty) {
    pending_.assign(context.pending.begin(), context.pending.end());
    add(top, {Reason::Given});
    for (const Order order : context.orders)
      order.atom == no_atom ? fire(order.reason.index, (*rules_)[order.reason.index])
                            : add(order.atom, order.reason);
    hear();
    close();
    meet_existentials();
    append<Atom>(context.label, std::span(label_).subspan(context.label.size()));
    append<Reason>(context.reasons, reasons_);
    context.pending.clear();
    append<Pending>(context.pending, pending_);
  }
  context.orders = {};
  for (Link& link : std::span(context.links).subspan(context.connected)) {
    if (link.kind != Link::Deferred)
      link.other = link.kind == Link::Loop ? id : setting.graph.find((*rules_)[link.cause].atom);
  }
  outcome.told.clear();
  outcome.missing_ports.clear();
  tell(outcome);
  review_successors(outcome);
  outcome.has_grown = !reasons_.empty();
  outcome.work = work_;
  held_.clear(label_);
}

// ∀r⁻.A(y), r(x, y) ⊢ A(x)
void Deriver::hear() {
  setting_->graph.prefetch_ports(std::span(context_->links).first(context_->connected));
  for (std::uint32_t index = 0; index < context_->links.size(); ++index) {
    Link& link = context_->links[index];
    if (index >= context_->connected || !link.is_heard()) continue;
    const std::span<const Atom> facts = setting_->graph[link.other].port(opposite(link.role))->facts;
    const auto news = facts.subspan(std::exchange(link.heard, facts.size()));
    work_ += news.size() / 2;
    if (link.kind != Link::Shared) {
      for (const Atom fact : news) add(fact, {Reason::Heard, index});
      continue;
    }
    for (const Atom fact : news) {
      if (!setting_->tracking.tracks(fact, *rules_)) add(fact, {Reason::Heard, index});
    }
  }
}

void Deriver::close() {
  std::uint32_t& fired = context_->fired;
  std::uint32_t fetched = 0;
  while (!held_.contains(bottom)) {
    if (fired < label_.size()) {
      for (fetched = std::max(fetched, fired + 1);
           fetched < std::min<std::size_t>(fired + tuning::atoms_fetched_ahead, label_.size());)
        rules_->prefetch_rules(label_[fetched++]);
      rules_->for_rules(label_[fired++], [&](RuleId id, const Rule& rule) { fire(id, rule); });
      continue;
    }
    const auto woken = std::partition(pending_.begin(), pending_.end(),
                                      [&](Pending one) { return !held_.contains(one.missing); });
    if (woken == pending_.end()) return;
    work_ += pending_.size() / 4;
    const std::size_t first = woken - pending_.begin();
    const std::size_t end = pending_.size();
    for (std::size_t i = first; i < end; ++i) __builtin_prefetch(&(*rules_)[pending_[i].rule]);
    for (std::size_t i = first; i < end; ++i) try_conjunction(pending_[i].rule, (*rules_)[pending_[i].rule]);
    pending_.erase(pending_.begin() + static_cast<std::ptrdiff_t>(first),
                   pending_.begin() + static_cast<std::ptrdiff_t>(end));
  }
  context_->is_empty = true;
  fired = static_cast<std::uint32_t>(label_.size());
  pending_.clear();
  existentials_.clear();
  for (Port& port : context_->ports) port.filled = false;
}

inline void Deriver::fire(RuleId id, const Rule& rule) {
  ++work_;
  const Reason reason{Reason::ByRule, id};
  switch (rule.kind) {
    case Rule::Subsumer: return add(rule.atom, reason);
    case Rule::Conjunction:
      return held_.contains(rule.other) ? try_conjunction(id, rule) : pending_.push_back({rule.other, id});
    case Rule::Disjoint: return add(held_.contains(rule.atom) ? bottom : rule.atom, reason);
    case Rule::Universal: context_->restricted |= role_bit(rule.role); return new_universals_.push_back(rule);
    case Rule::Existential: existentials_.push_back(id); return add(rules_->marker(rule.role), reason);
    case Rule::Assertion:
      // Another context with the nominal hears all that the individual's own has.
      if (!context_->is_individual || label_[0] != rules_->origin(id).premise) return;
      add_link(Link::Asserted, rule.role, id);
      return add(rules_->marker(rule.role), reason);
    case Rule::Self:
      for (const RoleId way : {RoleId{rule.role}, inverted(rule.role)}) {
        add_link(Link::Loop, way, id);
        add(rules_->marker(way), reason);
      }
      return;
    case Rule::Nominal:
      if (!context_->is_individual || label_[0] != rule.atom) add_link(Link::Same, identity, id);
      return;
    case Rule::AtMost: context_->restricted |= role_bit(rule.role); [[fallthrough]];
    case Rule::Disjunction:
    case Rule::Unsupported: return context_->constraints.push_back(id);
  }
}

void Deriver::try_conjunction(RuleId id, const Rule& rule) {
  if (held_.contains(rule.atom)) return;
  for (const Atom operand : rules_->list(rule.extra)) {
    if (!held_.contains(operand)) return pending_.push_back({operand, id});
  }
  add(rule.atom, {Reason::ByRule, id});
}

void Deriver::add_link(Link::Kind kind, RoleId role, RuleId cause) {
  context_->links.push_back({.kind = kind, .role = role, .cause = cause});
}

// Whether each guard of the context rests on its own successors. One that a predecessor or an individual gave
// it might rest on the very successor that it would spare.
bool Deriver::has_only_own_guards() const {
  const auto key = std::span(label_).first(context_->key_size);
  const std::vector<Link>& links = context_->links;
  return !setting_->guesses && !context_->is_individual &&
         std::none_of(key.begin(), key.end(),
                      [&](Atom atom) { return rules_->kind(atom) == AtomKind::Guard; }) &&
         std::none_of(links.begin(), links.end(), [](const Link& link) { return link.role == identity; });
}

// A defined class brings its definition, which mostly holds already. A second successor would add nothing.
void Deriver::meet_existentials() {
  std::vector<Link>& links = context_->links;
  const bool may_defer = !existentials_.empty() && has_only_own_guards();
  if (links.empty()) links.reserve(existentials_.size());
  for (const RuleId id : existentials_) {
    const Rule& rule = (*rules_)[id];
    const bool is_met = may_defer && rule.other != no_atom && held_.contains(rule.other);
    add_link(is_met ? Link::Deferred : Link::Successor, rule.role, id);
  }
  existentials_.clear();
}

std::span<const Rule> Deriver::all_universals() {
  if (first_new_ == 0) return new_universals_;
  if (std::exchange(has_universals_, true)) return universals_;
  universals_.clear();
  for (const Atom atom : label_) {
    rules_->for_rules(atom, [&](RuleId, const Rule& rule) {
      ++work_;
      if (rule.kind == Rule::Universal) universals_.push_back(rule);
    });
  }
  return universals_;
}

void Deriver::tell(Outcome& outcome) {
  for (std::uint32_t index = 0; index < context_->ports.size(); ++index) {
    const std::size_t first = outcome.told.size();
    const Atoms& known = context_->ports[index].facts;
    tell_at(index, outcome);
    if (outcome.told.size() == first) continue;
    told_.insert(known);
    const auto start = outcome.told.begin() + static_cast<std::ptrdiff_t>(first);
    outcome.told.erase(
        std::remove_if(start, outcome.told.end(), [&](Outcome::Told one) { return !told_.insert(one.fact); }),
        outcome.told.end());
    told_.clear(known);
    for (const Outcome::Told& one : std::span(outcome.told).subspan(first)) told_.clear({&one.fact, 1});
  }
}

// It may name a fact twice, or one that the port has.
void Deriver::tell_at(std::uint32_t index, Outcome& outcome) {
  Port& port = context_->ports[index];
  const bool is_new = !std::exchange(port.filled, true);
  const auto say = [&](Atom fact) { outcome.told.push_back({index, fact}); };
  if (context_->is_empty) return is_new && !setting_->guesses ? say(bottom) : void();
  if (port.role == identity) {
    for (const Atom atom : std::span(label_).subspan(is_new ? 0 : first_new_)) {
      if (rules_->kind(atom) != AtomKind::Group) say(atom);
    }
    return;
  }
  const auto say_along = [&](RoleId role, std::span<const Rule> universals) {
    const RoleMask mask = rules_->ancestor_mask(role);
    work_ += universals.size() / 4;
    for (const Rule& rule : universals) {
      if ((mask & role_bit(rule.role)) != 0 && rules_->implies(role, rule.role)) say(rule.atom);
    }
  };
  if ((context_->restricted & rules_->ancestor_mask(port.role)) == 0) return;
  const Merger merged = merger(*context_, port.role, *rules_);
  if (merged.links.empty()) return say_along(port.role, is_new ? all_universals() : new_universals_);
  for (const RoleId role : merged.roles) say_along(role, all_universals());
  for (const std::uint32_t link : merged.links) say(filler_of(context_->links[link], *rules_));
}

void Deriver::review_successors(Outcome& outcome) const {
  outcome.tells_successors = false;
  if (context_->is_empty) return;
  const auto needs_key = [&](Outcome::Told one) {
    return !setting_->guesses || setting_->tracking.tracks(one.fact, *rules_);
  };
  const bool has_news = std::any_of(outcome.told.begin(), outcome.told.end(), needs_key) ||
                        context_->connected < context_->links.size() || has_orders_;
  RoleIds& missing = outcome.missing_ports;
  for (const Link& link : context_->links) {
    if (!link.leads_down() || (context_->restricted & rules_->ancestor_mask(link.role)) == 0) continue;
    if (context_->port(link.role) != nullptr) {
      outcome.tells_successors = has_news;
    } else if (std::find(missing.begin(), missing.end(), link.role) == missing.end()) {
      missing.push_back(link.role);
    }
  }
}

}  // namespace surmise::reason::saturation
