#include "reason/tableau/prototypes.hpp"

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

Prototypes::Prototypes(Tableau& tableau, const Codes& nominals, const Table<RootEdge>& edges,
                       const Budget& budget)
    : tableau_(tableau),
      completion_(tableau.completion()),
      rules_(tableau.completion().rules),
      concepts_(rules_.concepts),
      nominals_(nominals),
      edges_(edges),
      budget_(budget),
      last_step_(tuning::steps_for_prototypes + tuning::steps_per_root * nominals.size()),
      by_root_(nominals.size()) {}

void Prototypes::describe(Base& base) {
  const PrototypeId blank = prototype_for({});
  for (NodeId root = first_individual; root < by_root_.size(); ++root) {
    budget_.check();
    if (blank != unserved && is_plain(nominals_[root])) by_root_[root] = {blank};
    require(root, assertions(root));
    for (const RootEdge edge : edges_[root]) require(root, domains(edge.role));
  }
  spread();

  // A larger seed may have led to other choices, so nothing is taken on trust.
  std::vector<NodeId> lacking;
  for (NodeId root = first_individual; root < by_root_.size(); ++root) {
    budget_.check();
    if (!serves(root)) continue;
    base.has_prototypes[root] = true;
    for (const PrototypeId part : by_root_[root]) base.prototypes.add(root, prototypes_[part].cached);
    for (const auto [role, other] : edges_[root]) {
      const Codes& needs = exports(root, role);
      for (const Code need : needs) base.imports.add(other, {need, root});
      if (!meets(other, needs)) lacking.push_back(other);
    }
  }
  for (const NodeId root : lacking) base.has_prototypes[root] = false;
  base.prototypes.finish();
  base.imports.finish();
}

// Passes the universal restrictions along the edges. Seeds only grow, so this ends.
void Prototypes::spread() {
  std::vector<NodeId> open;
  std::vector<bool> is_open(by_root_.size(), true);
  for (auto root = static_cast<NodeId>(by_root_.size()); root-- > first_individual;) open.push_back(root);
  while (!open.empty()) {
    const NodeId root = open.back();
    open.pop_back();
    is_open[root] = false;
    for (const auto [role, other] : edges_[root]) {
      budget_.check();
      if (!require(other, exports(root, role)) || is_open[other]) continue;
      is_open[other] = true;
      open.push_back(other);
    }
  }
}

Prototypes::PrototypeId Prototypes::prototype_for(const Codes& seed) {
  if (const auto found = by_seed_.find(seed); found != by_seed_.end()) return found->second;
  if (tableau_.steps() > last_step_) return unserved;
  Prototype prototype{tableau_.solve_alone(seed, budget_, last_step_), seed};
  if (prototype.cached == no_label) return by_seed_[seed] = unserved;
  for (const Cell cell : completion_.graph.list(tableau_.subject(), Restrictions))
    prototype.restrictions.push_back(cell.item);
  for (const Code atom : completion_.cache.label(prototype.cached)) {
    if (is_negative(atom) || concepts_.form(atom) != Form::Atom) continue;
    const Rules::Uses uses = rules_.uses(atom);
    if (uses.pairs != 0) prototype.paired.push_back(atom);
    for (std::uint32_t at = uses.groups; at != 0; at = rules_.link(at).next)
      prototype.claims.emplace_back(rules_.link(at).item, atom);
  }
  prototypes_.push_back(std::move(prototype));
  return by_seed_[seed] = static_cast<PrototypeId>(prototypes_.size() - 1);
}

// Whether one element can have both labels and both sets of successors, with no rule left to apply.
bool Prototypes::compatible(PrototypeId first, PrototypeId second) {
  const auto [place, fresh] = compatible_.try_emplace(std::minmax(first, second), false);
  if (!fresh) return place->second;
  for (const Code mine : prototypes_[first].paired) {
    budget_.check();
    if (has(second, mine)) continue;
    for (const Code theirs : prototypes_[second].paired) {
      const Code consequence = rules_.consequence(mine, theirs);
      if (!has(first, consequence) && !has(second, consequence)) return false;
    }
  }
  for (const auto& [group, mine] : prototypes_[first].claims) {
    for (const auto& [other_group, theirs] : prototypes_[second].claims) {
      if (group == other_group && mine != theirs) return false;
    }
  }
  return place->second = tolerates(first, second) && tolerates(second, first);
}

// Whether the other's label and successors leave all true that the prototype says.
bool Prototypes::tolerates(PrototypeId prototype, PrototypeId other) {
  const LabelCache& types = completion_.cache;
  const auto is_denied = [&](Code code) { return has(other, negated(code)); };
  const auto any_denied = [&](std::span<const Code> codes) {
    return std::any_of(codes.begin(), codes.end(), is_denied);
  };
  if (any_denied(types.label(prototypes_[prototype].cached))) return false;
  for (const Arc& arc : types.arcs(prototypes_[prototype].cached)) {
    if (any_denied(types.needs(arc.to))) return false;
  }
  for (const Code restriction : prototypes_[prototype].restrictions) {
    const Entry& entry = concepts_[restriction];
    for (const Arc& arc : types.arcs(prototypes_[other].cached)) {
      if (entry.form == Form::Self || !concepts_.roles.implies(arc.role, entry.role)) continue;
      if (entry.form == Form::AtLeast || !types.has(arc.to, negated(entry.filler))) return false;
    }
  }
  return true;
}

void Prototypes::add_part(Parts& parts, PrototypeId added) {
  const auto must_join = [&](PrototypeId part) {
    return prototypes_[part].seed.empty() || parts.size() >= tuning::most_parts_of_a_prototype ||
           !compatible(part, added);
  };
  while (added != unserved) {
    auto* const joined = std::find_if(parts.begin(), parts.end(), must_join);
    if (joined == parts.end()) return parts.push_back(added);
    const Codes& first = prototypes_[*joined].seed;
    const Codes& second = prototypes_[added].seed;
    seed_.clear();
    std::set_union(first.begin(), first.end(), second.begin(), second.end(), std::back_inserter(seed_));
    parts.erase(joined);
    added = prototype_for(seed_);
  }
  parts.clear();
}

// Whether the root's prototypes changed.
bool Prototypes::require(NodeId root, std::span<const Code> codes) {
  bool changed = false;
  for (const Code& code : codes) {
    if (by_root_[root].empty() || meets(root, {&code, 1})) continue;
    seed_.assign(1, code);
    add_part(by_root_[root], prototype_for(seed_));
    changed = true;
  }
  return changed;
}

bool Prototypes::meets(NodeId root, std::span<const Code> codes) const {
  const Parts& parts = by_root_[root];
  return std::all_of(codes.begin(), codes.end(), [&](Code code) {
    return std::any_of(parts.begin(), parts.end(), [&](PrototypeId part) { return has(part, code); });
  });
}

// Whether each rule on the nominal is an assertion, or fires only where it meets another nominal.
bool Prototypes::is_plain(Code nominal) {
  const Rules::Uses uses = rules_.uses(nominal);
  for (std::uint32_t at = uses.pairs; at != 0; at = rules_.link(at).next) {
    const Rules::Pair pair = rules_.pair(rules_.link(at).item);
    if (concepts_.form(pair.first == nominal ? pair.second : pair.first) != Form::Nominal) return false;
  }
  for (std::uint32_t at = uses.groups; at != 0; at = rules_.link(at).next) {
    if (rules_.has_class(rules_.link(at).item)) return false;
  }
  return true;
}

// This and `exports` share their result's storage.
const Codes& Prototypes::assertions(NodeId root) {
  asked_.clear();
  for (std::uint32_t at = rules_.uses(nominals_[root]).consequences; at != 0; at = rules_.link(at).next)
    asked_.push_back(rules_.link(at).item);
  return asked_;
}

// What an edge asks of its start. Markers are left out where they can be, since they would tell apart
// individuals that are otherwise alike.
const Codes& Prototypes::domains(RoleId role) {
  const auto [place, fresh] = domains_.try_emplace(role);
  Codes& codes = place->second;
  if (!fresh) return codes;
  Codes markers;
  for (const RoleId super : concepts_.roles.ancestors(role)) markers.push_back(concepts_.marker(super));
  for (const Code marker : markers) {
    const Rules::Uses uses = rules_.uses(marker);
    if (uses.pairs != 0 || uses.groups != 0) codes.push_back(marker);
    for (std::uint32_t at = uses.consequences; at != 0; at = rules_.link(at).next) {
      const Code code = rules_.link(at).item;
      if (std::find(markers.begin(), markers.end(), code) == markers.end()) codes.push_back(code);
    }
  }
  return codes;
}

// What the root asks of the other end of an edge.
const Codes& Prototypes::exports(NodeId root, RoleId role) {
  asked_.clear();
  for (const PrototypeId part : by_root_[root]) {
    for (const Code restriction : prototypes_[part].restrictions) {
      const Entry& entry = concepts_[restriction];
      if (entry.form != Form::AtLeast && entry.form != Form::Self &&
          concepts_.roles.implies(role, entry.role))
        asked_.push_back(negated(entry.filler));
    }
  }
  return asked_;
}

// Whether the root's prototypes have all that is asserted of it, and allow its edges.
bool Prototypes::serves(NodeId root) {
  if (by_root_[root].empty() || !meets(root, assertions(root))) return false;
  const auto edges = edges_[root];
  for (const PrototypeId part : by_root_[root]) {
    for (const Code restriction : prototypes_[part].restrictions) {
      const Entry& entry = concepts_[restriction];
      const auto is_loop = [&](RootEdge edge) {
        return edge.to == root && concepts_.roles.implies(edge.role, entry.role);
      };
      if (entry.form == Form::AtLeast && !has_room(root, part, restriction)) return false;
      if (entry.form == Form::Self && std::any_of(edges.begin(), edges.end(), is_loop)) return false;
    }
  }
  return std::all_of(edges.begin(), edges.end(),
                     [&](RootEdge edge) { return meets(root, domains(edge.role)); });
}

// Whether the ≤ holds whatever classes the root's neighbours are in.
bool Prototypes::has_room(NodeId root, PrototypeId prototype, Code at_most) {
  const RoleId counted = concepts_[at_most].role;
  absl::flat_hash_set<NodeId> individuals;
  for (const RootEdge edge : edges_[root]) {
    if (concepts_.roles.implies(edge.role, counted)) individuals.insert(edge.to);
  }
  if (individuals.empty()) return true;
  std::size_t neighbours = individuals.size();
  for (const Arc& arc : completion_.cache.arcs(prototypes_[prototype].cached)) {
    if (!concepts_.roles.implies(arc.role, counted)) continue;
    if (arc.many) return false;
    ++neighbours;
  }
  return neighbours < concepts_.number(at_most);
}

}  // namespace surmise::reason::tableau
