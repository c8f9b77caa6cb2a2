#include "reason/saturation/rulebook.hpp"

#include <cassert>

#include "logic/table.hpp"

namespace surmise::reason::saturation {
namespace {

template <typename Inventory>
auto lists_of(Inventory& all) {
  return std::tie(all.individuals, all.equated, all.sought_loops, all.counted, all.properties,
                  all.property_atoms, all.compositions);
}

}  // namespace

Rulebook::Rulebook(RoleBox box) : properties_(std::make_shared<Properties>(std::move(box))) {
  add_atom(AtomKind::Helper);  // top
  add_atom(AtomKind::Helper);  // bottom
  while (role_count() < role_box().roles.size()) add_property_atoms();
  for (const auto& [sub, super] : role_box().inclusions) {
    add(marker(sub), {.kind = Rule::Subsumer, .atom = marker(super)});
    if (sub % 2 == 0) add(loop(sub), {.kind = Rule::Subsumer, .atom = loop(super)});
  }
}

void Rulebook::add_property_atoms() {
  const RoleId role = role_count();
  inventory.property_atoms.push_back(add_atom(AtomKind::Marker));
  add_atom(AtomKind::Marker);
  add(add_atom(AtomKind::Helper), {.kind = Rule::Self, .role = role});
}

RoleId Rulebook::property(Role name) {
  Roles& roles = properties_->box.roles;
  if (const RoleId known = name ? roles.find(name) : no_role; known != no_role) return known;
  RoleId role = no_role;
  if (is_sealed()) {
    Terms& later = inventory.properties;
    const auto place = name ? std::find(later.begin(), later.end(), name) : later.end();
    role = roles.size() + 2 * static_cast<RoleId>(place - later.begin());
    if (place != later.end()) return role;
    later.push_back(name);
  } else {
    role = name ? roles.id(name) : roles.add_property();
  }
  add_property_atoms();
  return role;
}

Atom Rulebook::add_atom(AtomKind kind, Term name) {
  own_.kinds.push_back(kind);
  own_.names.push_back(name);
  if (is_sealed()) extended_.push_back(false);
  return atom_count() - 1;
}

Atom Rulebook::find(Term term, Use use) const {
  const auto index = static_cast<std::size_t>(use);
  const Atom old = is_sealed() ? sealed_->atoms[index].find(term) : no_atom;
  return old != no_atom ? old : own_.atoms[index].find(term);
}

void Rulebook::remember(Term term, Use use, Atom atom) {
  own_.atoms[static_cast<std::size_t>(use)].set(term, atom);
  if (is_sealed()) remembered_.emplace_back(term, use);
}

void Rulebook::add(Atom premise, Rule rule, Term source) {
  if (is_sealed()) {
    older_.push_back(std::exchange(newest_.try_emplace(premise, no_rule).first->second, rule_count()));
    extended_[premise] = true;
  }
  own_.rules.push_back(rule);
  own_.origins.push_back({premise, source});
}

std::uint32_t Rulebook::add_list(const Atoms& atoms) {
  const auto start = static_cast<std::uint32_t>(sealed_words_ + own_.words.size());
  own_.words.push_back(static_cast<Atom>(atoms.size()));
  own_.words.insert(own_.words.end(), atoms.begin(), atoms.end());
  return start;
}

// Only one operand has the rule. The newest is in the fewest contexts, and often in none yet.
void Rulebook::add_conjunction(const Atoms& operands, Atom conclusion, Term source) {
  assert(operands.size() > 1 && std::is_sorted(operands.begin(), operands.end()));
  add(operands.back(), {Rule::Conjunction, no_role, conclusion, add_list(operands), operands[0]}, source);
}

// A class that is in thousands of definitions is in thousands of labels too, so each conjunction goes to the
// operand that is in the fewest.
void Rulebook::choose_watches() {
  std::vector<std::uint32_t> uses(atom_count());
  for (const Rule& rule : own_.rules) {
    if (rule.kind != Rule::Conjunction) continue;
    for (const Atom operand : list(rule.extra)) ++uses[operand];
  }
  for (RuleId id = 0; id < own_.rules.size(); ++id) {
    Rule& rule = own_.rules[id];
    if (rule.kind != Rule::Conjunction) continue;
    Atom* operands = &own_.words[rule.extra + 1];
    std::sort(operands, operands + own_.words[rule.extra],
              [&](Atom a, Atom b) { return std::pair(uses[a], b) < std::pair(uses[b], a); });
    own_.origins[id].premise = operands[0];
    rule.other = operands[1];
  }
}

void Rulebook::sort_rules() {
  std::vector<Rule> rules(own_.rules.size(), {Rule::Unsupported});
  std::vector<Origin> origins(rules.size());
  own_.starts = counting_sort(
      rules.size(), atom_count() + 1, [&](std::size_t id) { return own_.origins[id].premise; },
      [&](std::size_t id, RuleId place) {
        rules[place] = own_.rules[id];
        origins[place] = own_.origins[id];
      });
  own_.rules = std::move(rules);
  own_.origins = std::move(origins);
}

void Rulebook::reserve(std::size_t axioms) {
  own_.rules.reserve(2 * axioms);
  own_.origins.reserve(2 * axioms);
  for (AtomsByTerm& atoms : own_.atoms) atoms.reserve(axioms);
}

void Rulebook::seal() {
  assert(!is_sealed());
  choose_watches();
  sort_rules();
  sealed_atoms_ = atom_count();
  sealed_rules_ = rule_count();
  sealed_words_ = static_cast<std::uint32_t>(own_.words.size());
  sealed_ = std::make_shared<const Part>(std::exchange(own_, {}));
  starts_ = sealed_->starts.data();
  extended_.resize(sealed_atoms_);
}

Rulebook::Mark Rulebook::mark() const {
  const auto size = [](const auto& list) { return static_cast<std::uint32_t>(list.size()); };
  const auto sizes = [&](const auto&... lists) { return std::array{size(lists)...}; };
  return {atom_count(), rule_count(), size(own_.words), size(remembered_),
          std::apply(sizes, lists_of(inventory))};
}

void Rulebook::undo(const Mark& mark) {
  for (; rule_count() > mark.rules; own_.rules.pop_back(), own_.origins.pop_back(), older_.pop_back()) {
    const Atom premise = own_.origins.back().premise;
    extended_[premise] = older_.back() != no_rule;
    older_.back() != no_rule ? void(newest_[premise] = older_.back()) : void(newest_.erase(premise));
  }
  for (; remembered_.size() > mark.terms; remembered_.pop_back())
    own_.atoms[static_cast<std::size_t>(remembered_.back().second)].erase(remembered_.back().first);
  own_.kinds.resize(mark.atoms - sealed_atoms_);
  own_.names.resize(mark.atoms - sealed_atoms_);
  own_.words.resize(mark.words);
  extended_.resize(mark.atoms);
  const std::uint32_t* size = mark.inventory.data();
  std::apply([&](auto&... lists) { (lists.resize(*size++), ...); }, lists_of(inventory));
}

}  // namespace surmise::reason::saturation
