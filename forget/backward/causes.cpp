#include "forget/backward/causes.hpp"

#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise::backward {

using reason::saturation::bottom;

Atoms disjuncts_of(const Rule& disjunction, const reason::saturation::Rulebook& rules) {
  Atoms found;
  const auto words = rules.list(disjunction.extra);
  for (std::size_t place = 0; place < words.size(); place += 2) found.push_back(words[place]);
  return found;
}

// Goes down from one atom: first to the kept expressions, then below them.
class CauseIndex::Walk {
 public:
  Walk(CauseIndex& index, Atom start) : index_(index), model_(index.model_), rules_(model_.rules()) {
    reach(start);
  }

  Causes finish(bool stops_at_kept) {
    Atoms kept;
    for (; next_ < reached_.size(); ++next_) {
      const Atom atom = reached_[next_];
      if (model_.kept(atom)) {
        kept.push_back(atom);
        continue;
      }
      add_edges(atom);
      expand(atom);
    }
    for (const RoleId role : edges_) causes_.kept.push_back(some(model_.name_of(role), Term::thing()));
    for (const Atom atom : kept) {
      if (!has_such_an_edge(atom)) causes_.kept.push_back(model_.kept(atom));
    }
    for (const Atom atom : stops_at_kept ? Atoms() : kept) expand(atom);
    for (; next_ < reached_.size(); ++next_) expand(reached_[next_]);
    // A conjunction is no easier to meet than its operand.
    std::erase_if(causes_.rules, [&](RuleId id) {
      return rules_[id].kind == Rule::Conjunction &&
             ranges::any_of(rules_.list(rules_[id].extra), [&](Atom one) { return seen_.contains(one); });
    });
    sort_unique(causes_.disjuncts);
    causes_.any_kept = disjunction(causes_.kept);
    return std::move(causes_);
  }

 private:
  void reach(Atom atom) {
    if (seen_.insert(atom).second) reached_.push_back(atom);
  }

  void add_edges(Atom atom) {
    if (rules_.kind(atom) != AtomKind::Marker) return;
    const Atoms& firsts = rules_.inventory.property_atoms;
    const auto property = static_cast<RoleId>(ranges::upper_bound(firsts, atom) - firsts.begin() - 1);
    for (const RoleId role : model_.kept_below(2 * property + atom - firsts[property])) {
      if (!is_enough(role)) edges_.push_back(role);
    }
  }

  [[nodiscard]] bool is_enough(RoleId role) const {
    return ranges::any_of(edges_, [&](RoleId edge) { return rules_.implies(role, edge); });
  }

  [[nodiscard]] bool has_such_an_edge(Atom atom) const {
    bool found = false;
    rules_.for_rules(atom, [&](RuleId, const Rule& rule) {
      found = found || (rule.kind == Rule::Existential && is_enough(rule.role));
    });
    return found;
  }

  void expand(Atom atom) {
    model_.budget().check();
    for (const RuleId id : index_.concluding_[atom]) {
      const Rule& rule = rules_[id];
      if (rule.kind == Rule::Subsumer || rule.kind == Rule::Existential || rule.kind == Rule::Self) {
        reach(rules_.origin(id).premise);
        continue;
      }
      if (rule.kind == Rule::Disjunction) causes_.disjuncts.push_back(atom);
      if (rule.kind != Rule::Disjunction || disjunctions_.insert(id).second) causes_.rules.push_back(id);
      if (rule.kind == Rule::Universal) index_.find_witnesses(inverted(rule.role));
    }
    const auto witnesses = index_.witnesses_.find(atom);
    if (witnesses == index_.witnesses_.end()) return;
    for (const Atom one : witnesses->second) reach(one);
  }

  CauseIndex& index_;
  CanonicalModel& model_;
  const reason::saturation::Rulebook& rules_;
  Causes causes_;
  Atoms reached_;
  RoleIds edges_;  // kept roles along which any edge will do
  absl::flat_hash_set<Atom> seen_;
  absl::flat_hash_set<RuleId> disjunctions_;
  std::size_t next_ = 0;
};

CauseIndex::CauseIndex(CanonicalModel& model, Concept type)
    : model_(model),
      has_witnesses_(model.rules().role_count()),
      has_witnesses_below_(model.rules().role_count()) {
  absl::flat_hash_set<Atom> own;
  TermSet seen;
  for (Terms open{type}; !open.empty();) {
    const Term part = open.back();
    open.pop_back();
    if (is_atom(part.kind()) || !seen.insert(part).second) continue;
    own.insert(model.rules().find(part));
    append(open, part.operands());
  }
  for (RuleId id = 0; id < model.rules().rule_count(); ++id) enter(id, own);
  concluding_.finish();
  existentials_.finish();
}

// `own` has the atoms of the counter-example's class expressions.
void CauseIndex::enter(RuleId id, const absl::flat_hash_set<Atom>& own) {
  const auto& rules = model_.rules();
  const Rule& rule = rules[id];
  const Atom premise = rules.origin(id).premise;
  switch (rule.kind) {
    case Rule::Subsumer: return concluding_.add(rule.atom, id);
    case Rule::Conjunction:
      if (rule.atom == bottom &&
          ranges::any_of(rules.list(rule.extra), [&](Atom one) { return own.contains(one); }))
        concluding_.add(model_.own_clash(), id);
      return concluding_.add(rule.atom, id);
    case Rule::Disjoint: return concluding_.add(bottom, id);
    case Rule::Existential:
      existentials_.add(rule.role, premise);
      return concluding_.add(rules.marker(rule.role), id);
    case Rule::Self:
      concluding_.add(rules.marker(rule.role), id);
      return concluding_.add(rules.marker(inverted(rule.role)), id);
    case Rule::Universal:
      // What a marker tells the other end of its edge follows from that end's own marker too.
      if (rules.kind(premise) != AtomKind::Marker) concluding_.add(rule.atom, id);
      return;
    case Rule::Disjunction:
      for (const Atom disjunct : disjuncts_of(rule, rules)) concluding_.add(disjunct, id);
      return;
    default: return;
  }
}

const Causes& CauseIndex::of(Atom atom, bool stops_at_kept) {
  const std::pair key(atom, stops_at_kept);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  return known_[key] = Walk(*this, atom).finish(stops_at_kept);
}

void CauseIndex::find_witnesses(RoleId role) {
  if (has_witnesses_below_[role]) return;
  for (RoleId sub = 0; sub < has_witnesses_.size(); ++sub) {
    if (has_witnesses_[sub] || !model_.rules().implies(sub, role)) continue;
    model_.saturate(existentials_[sub]);
    for (const Atom existential : existentials_[sub]) {
      const auto& context = model_[model_.find(existential)];
      for (std::size_t place = 0; place < context.label.size() && !context.is_empty; ++place) {
        if (context.reasons[place].kind == reason::saturation::Reason::Heard)
          witnesses_[context.label[place]].push_back(existential);
      }
    }
    has_witnesses_[sub] = true;
  }
  has_witnesses_below_[role] = true;
}

}  // namespace surmise::backward
