#include "forget/backward/walk.hpp"

#include "forget/tuning.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise::backward {
namespace {

// The nearest pairs are those with the least sum of places.
Ways both(const Ways& first, const Ways& second) {
  Ways joint{conjunction({first.any, second.any})};
  for (std::size_t sum = 0; sum < tuning::ways_to_combine; ++sum) {
    for (std::size_t i = 0; i <= sum && joint.nearest.size() < tuning::ways_to_combine; ++i) {
      if (i < first.nearest.size() && sum - i < second.nearest.size())
        joint.nearest.push_back(conjunction({first.nearest[i], second.nearest[sum - i]}));
    }
  }
  return joint;
}

Ways given() {
  return {Term::thing(), {Term::thing()}};
}

}  // namespace

Search::Walk::Walk(Search& search, Start start, Bounds bounds)
    : search_(search), model_(search.model_), rules_(model_.rules()), bounds_(bounds), elements_{{start}} {}

Ways Search::Walk::from(Atom atom) {
  want(0, atom);
  for (std::size_t next = 0; next < wanted_.size() && !is_given_; ++next) follow(wanted_[next]);
  if (is_given_) return given();
  for (const Wanted wanted : wanted_) supply(wanted);
  Terms all;
  for (auto& [element, ways] : found_)
    all.push_back(seen_from_start(element, disjunction(std::move(ways)), false));
  return {disjunction(std::move(all)), std::move(nearest_)};
}

const Causes& Search::Walk::causes(std::uint32_t element, Atom atom) {
  return search_.causes_.of(atom, elements_[element].known.is_exact);
}

Atoms Search::Walk::missing(std::uint32_t element, std::span<const Atom> atoms) {
  Atoms found;
  ranges::copy_if(atoms, ranges::back_inserter(found),
                  [&](Atom one) { return !search_.has(context(element), one); });
  return found;
}

void Search::Walk::want(std::uint32_t element, Atom atom) {
  if (!seen_.emplace(place(element), atom).second) return;
  is_given_ = is_given_ || search_.has(context(element), atom);
  wanted_.push_back({element, atom});
}

// Without a role, of all that lie ahead.
void Search::Walk::want_of_neighbours(std::uint32_t element, std::optional<RoleId> role, Atom atom) {
  const Element here = elements_[element];
  if (element != 0 && role && rules_.implies(inverted(here.role), *role)) want(here.parent, atom);
  const std::vector<Link>& links = model_[here.known.context].links;
  for (std::size_t index = 0; index < links.size(); ++index) {
    const Link& link = links[index];
    if (!link.is_edge() || (role && !rules_.implies(link.role, *role))) continue;
    if (seen_.contains(std::pair(Place(link.other, false), atom))) continue;
    const auto [entry, is_new] = neighbours_.try_emplace({element, index}, elements_.size());
    if (is_new)
      elements_.push_back({{link.other, search_.descriptions_.is_exact(link.other)}, element, link.role});
    want(entry->second, atom);
  }
}

void Search::Walk::follow(Wanted wanted) {
  const auto [element, atom] = wanted;
  if (atom == reason::saturation::bottom || atom == model_.own_clash()) want_of_neighbours(element, {}, atom);
  for (const RuleId id : causes(element, atom).rules) {
    model_.budget().check();
    const Rule& rule = rules_[id];
    const Atom premise = rules_.origin(id).premise;
    if (rule.kind == Rule::Universal) {
      want_of_neighbours(element, inverted(rule.role), premise);
    } else if (rule.kind == Rule::Disjoint) {
      if (search_.has(context(element), rule.atom) && !search_.has(context(element), premise))
        want(element, premise);
    } else if (rule.kind == Rule::Conjunction) {
      if (const Atoms lacking = missing(element, rules_.list(rule.extra)); lacking.size() == 1)
        want(element, lacking.front());
    }
  }
}

// An edge comes first, since the kept classes that have such an edge say more than is needed.
void Search::Walk::supply(Wanted wanted) {
  const auto [element, atom] = wanted;
  const unsigned names = element == 0 ? bounds_.names_here : bounds_.names_elsewhere;
  if (names == 0) return;
  const Causes& all = causes(element, atom);
  const auto rules = std::span(all.rules).first(names > 1 ? all.rules.size() : 0);
  for (const RuleId id : rules) {
    if (rules_[id].kind == Rule::Universal)
      supply_edges(element, inverted(rules_[id].role), rules_.origin(id).premise, names);
  }
  add(element, all.any_kept, all.kept);
  for (const RuleId id : rules) {
    model_.budget().check();
    if (rules_[id].kind == Rule::Conjunction) supply_operands(element, rules_[id], names);
    if (rules_[id].kind == Rule::Disjunction && search_.splits_cases_) supply_cases(wanted, id, names);
  }
  // That there is no such element is a way too.
  if (atom == reason::saturation::bottom && element != 0) {
    const Concept none = seen_from_start(element, Term::nothing(), false);
    add(0, none, {&none, 1});
  }
}

void Search::Walk::supply_edges(std::uint32_t element, RoleId role, Atom atom, unsigned names) {
  std::vector<std::pair<RoleId, Concept>> done;
  for (const RoleId kept : model_.kept_below(role)) {
    if (!edges_.emplace(place(element), kept, atom).second) continue;
    const ContextId successor = search_.new_successor(context(element), kept);
    if (model_[successor].is_empty) continue;
    Ways edge = search_.ways({successor, true}, atom, names - 1);
    const auto is_as_good = [&](const auto& one) {
      return one.second == edge.any && rules_.implies(kept, one.first);
    };
    if (ranges::any_of(done, is_as_good)) continue;
    done.emplace_back(kept, edge.any);
    Terms fillers;
    ranges::transform(model_.individuals_with(atom), ranges::back_inserter(fillers), nominal);
    append(edge.nearest, std::span(fillers).first(std::min(fillers.size(), tuning::ways_to_combine)));
    fillers.push_back(edge.any);
    for (Concept& way : edge.nearest) way = some(model_.name_of(kept), way);
    add(element, some(model_.name_of(kept), disjunction(std::move(fillers))), edge.nearest);
  }
}

// Each operand may have all names that the others can leave, which is shorter than a case for each division.
void Search::Walk::supply_operands(std::uint32_t element, const Rule& conjunction, unsigned names) {
  const Atoms lacking = missing(element, rules_.list(conjunction.extra));
  const auto is_wanted_anyway = [&](Atom one) { return seen_.contains(std::pair(place(element), one)); };
  const auto is_hopeless = [&](Atom one) { return causes(element, one).empty(); };
  if (lacking.size() > names || ranges::any_of(lacking, is_wanted_anyway) ||
      ranges::any_of(lacking, is_hopeless))
    return;
  Ways all = given();
  for (const Atom operand : lacking) {
    all = both(all, search_.ways(elements_[element].known, operand,
                                 names + 1 - static_cast<unsigned>(lacking.size())));
    if (all.any == Term::nothing()) return;
  }
  add(element, all.any, all.nearest);
}

// One disjunct gives what is wanted. Each other must give it too, or a clash. The split counts as a name.
void Search::Walk::supply_cases(Wanted wanted, RuleId disjunction_rule, unsigned names) {
  const auto [element, atom] = wanted;
  const Start here = elements_[element].known;
  const Atoms cases = disjuncts_of(rules_[disjunction_rule], rules_);
  if (missing(element, cases).size() < cases.size()) return;
  Ways all = search_.ways(here, rules_.origin(disjunction_rule).premise, names - 1);
  for (const Atom disjunct : cases) {
    if (all.any == Term::nothing()) return;
    if (ranges::binary_search(causes(element, atom).disjuncts, disjunct)) continue;
    const Start there{search_.with_disjunct(here.context, disjunct), here.is_exact && model_.kept(disjunct)};
    if (model_[there.context].is_empty) continue;
    Ways either = search_.ways(there, atom, names - 1);
    const Ways& clash = search_.ways(there, reason::saturation::bottom, names - 1);
    const Concept kept = model_.kept(disjunct);
    either.any = disjunction({either.any, clash.any, kept ? negation(kept) : Term::nothing()});
    append(either.nearest, clash.nearest);
    all = both(all, either);
  }
  add(element, all.any, all.nearest);
}

void Search::Walk::add(std::uint32_t element, Concept any, std::span<const Concept> nearest) {
  if (any == Term::nothing()) return;
  found_[element].push_back(any);
  for (const Concept way : nearest.first(std::min(nearest.size(), bounds_.nearest - nearest_.size())))
    nearest_.push_back(seen_from_start(element, way, true));
}

Concept Search::Walk::seen_from_start(std::uint32_t element, Concept way, bool briefly) {
  return element == 0 ? way : search_.said_of(context(element), way, briefly);
}

}  // namespace surmise::backward
