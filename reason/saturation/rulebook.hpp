// The ontology as Horn rules on atoms. An atom stands for a class or a class expression, and has the list of
// the rules that fire when a context gets it.
//
// The rules of the ontology are sealed into one table, which all copies share. Later ones lie on top of it
// and can be taken off again.
#pragma once

#include <cassert>
#include <memory>

#include "reason/roles/automaton.hpp"
#include "reason/roles/role_box.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {

using Atom = std::uint32_t;
using Atoms = std::vector<Atom>;
using RuleId = std::uint32_t;

constexpr Atom top = 0;
constexpr Atom bottom = 1;
constexpr Atom no_atom = ~Atom{0};

enum class AtomKind : std::uint8_t {
  Class,
  Nominal,
  Helper,  // for an expression that is required of an element
  Guard,   // for an expression that is looked for, or a state on the way to one
  Marker,  // the element has an edge with some role
  Group,   // the element is in one of some disjoint classes
};

// The comments give what follows from the rule's premise.
struct Rule {
  enum Kind : std::uint8_t {
    Subsumer,     // atom
    Conjunction,  // atom, if all of the list `extra` hold too; `other` is the likeliest of them to be missing
    Disjoint,     // the group `atom`, and ⊥ if another member has claimed it
    Universal,    // ∀role.atom, along one edge
    Existential,  // ≥`extra` role.atom; it is met already where `other` holds
    Assertion,    // an asserted edge with the role to the nominal `atom`
    Self,         // ∃role.Self
    Nominal,      // the element is the individual `atom`
    AtMost,       // ≤`extra` role.C, where C lies within `atom`, and `other` is `top` if C is ⊤
    Disjunction,  // one of the list `extra`, which has for each disjunct its atom and its guard, if any
    Unsupported,  // something that no rule captures
  };

  [[nodiscard]] bool is_functional() const { return kind == AtMost && extra == 1 && other == top; }

  Kind kind : 8;
  RoleId role : 24 = no_role;
  Atom atom = no_atom;
  std::uint32_t extra = 0;
  Atom other = no_atom;
};

// The atoms of terms. An ontology that has most of the terms in the process gets an array, in which the parts
// of an axiom lie side by side.
class AtomsByTerm {
 public:
  void reserve(std::size_t axioms) {
    if (Term::id_limit() < tuning::terms_per_axiom_for_an_array * axioms)
      dense_.assign(Term::id_limit(), no_atom);
  }
  [[nodiscard]] Atom find(Term term) const {
    if (term.id() < dense_.size()) return dense_[term.id()];
    const auto found = sparse_.find(term);
    return found == sparse_.end() ? no_atom : found->second;
  }
  void set(Term term, Atom atom) { (term.id() < dense_.size() ? dense_[term.id()] : sparse_[term]) = atom; }
  void erase(Term term) {
    assert(dense_.empty());
    sparse_.erase(term);
  }

 private:
  Atoms dense_;
  TermMap<Atom> sparse_;
};

// first ∘ second ⊑ result, for a chain that no automaton covers. Without `second` it is an inclusion.
struct Composition {
  RoleId first, second, result;
  Axiom source;
};

class Rulebook {
 public:
  // What a term's atom is for. A class, a data restriction and an individual have one atom, as Required.
  enum class Use : std::uint8_t { Required, Sought };
  struct Origin {
    Atom premise;
    Term source;  // the axiom or assumption; none if the rule only says what a helper atom means
  };
  // Short lists that only grow.
  struct Inventory {
    Atoms individuals;
    Atoms equated;         // the nominals that an element may turn out to be
    RoleIds sought_loops;  // the roles of the Self restrictions that are looked for
    RoleIds counted;       // the roles of the cardinality restrictions
    Terms properties;      // those that came after sealing
    Atoms property_atoms;  // by property: the first of its two markers and its loop
    std::vector<Composition> compositions;
  };
  struct Mark {
    std::uint32_t atoms, rules, words, terms;
    std::array<std::uint32_t, 7> inventory;
  };

  explicit Rulebook(RoleBox box);

  // Roles.

  [[nodiscard]] const RoleBox& role_box() const { return properties_->box; }
  [[nodiscard]] const Automaton* automaton(RoleId role) const { return properties_->automata.of(role); }
  // Whether the hierarchy knows the role. One that came after sealing is related to no other.
  [[nodiscard]] bool is_old(RoleId role) const { return role < role_box().roles.size(); }
  [[nodiscard]] bool implies(RoleId sub, RoleId super) const {
    return is_old(sub) ? role_box().roles.implies(sub, super) : sub == super;
  }
  [[nodiscard]] RoleMask ancestor_mask(RoleId role) const {
    return is_old(role) ? role_box().roles.ancestor_mask(role) : role_bit(role);
  }
  // Takes a named property, or no term for a role of one's own.
  RoleId property(Role name);
  [[nodiscard]] RoleId role_count() const { return static_cast<RoleId>(2 * inventory.property_atoms.size()); }
  // The property of the role, or no term.
  [[nodiscard]] Role property_name(RoleId role) const {
    const Roles& roles = role_box().roles;
    return is_old(role) ? roles.property(role) : inventory.properties[(role - roles.size()) / 2];
  }
  [[nodiscard]] Atom marker(RoleId role) const { return inventory.property_atoms[role / 2] + role % 2; }
  [[nodiscard]] Atom loop(RoleId role) const { return inventory.property_atoms[role / 2] + 2; }
  void note_counted(RoleId role) {
    RoleIds& known = inventory.counted;
    if (std::find(known.begin(), known.end(), role) == known.end()) known.push_back(role);
  }

  // Atoms.

  Atom add_atom(AtomKind kind, Term name = {});
  [[nodiscard]] Atom atom_count() const { return sealed_atoms_ + static_cast<Atom>(own_.kinds.size()); }
  [[nodiscard]] AtomKind kind(Atom atom) const {
    return atom < sealed_atoms_ ? sealed_->kinds[atom] : own_.kinds[atom - sealed_atoms_];
  }
  // The class, individual or expression that it stands for. A state, a marker or a group has no term.
  [[nodiscard]] Term name(Atom atom) const {
    return atom < sealed_atoms_ ? sealed_->names[atom] : own_.names[atom - sealed_atoms_];
  }
  [[nodiscard]] Atom find(Term term, Use use = Use::Required) const;
  void remember(Term term, Use use, Atom atom);

  // Rules.

  void add(Atom premise, Rule rule, Term source = {});
  // The operands are distinct, and at least two.
  void add_conjunction(const Atoms& operands, Atom conclusion, Term source);
  std::uint32_t add_list(const Atoms& atoms);
  // Before sealing: fill in a guard that was made after its use.
  void set_other(RuleId id, Atom guard) { own_.rules[id].other = guard; }
  void set_word(std::uint32_t place, Atom guard) { own_.words[place] = guard; }

  [[nodiscard]] RuleId rule_count() const { return sealed_rules_ + static_cast<RuleId>(own_.rules.size()); }
  [[nodiscard]] const Rule& operator[](RuleId id) const {
    return id < sealed_rules_ ? sealed_->rules[id] : own_.rules[id - sealed_rules_];
  }
  [[nodiscard]] Origin origin(RuleId id) const {
    return id < sealed_rules_ ? sealed_->origins[id] : own_.origins[id - sealed_rules_];
  }
  [[nodiscard]] std::span<const Atom> list(std::uint32_t start) const {
    const Atom* words = start < sealed_words_ ? &sealed_->words[start] : &own_.words[start - sealed_words_];
    return {words + 1, words[0]};
  }
  // Calls `visit(id, rule)` for each rule whose premise is the atom.
  template <typename Visit>
  void for_rules(Atom atom, Visit visit) const {
    assert(is_sealed());
    if (atom < sealed_atoms_) {
      const Rule* rules = sealed_->rules.data();
      for (RuleId id = starts_[atom], end = starts_[atom + 1]; id < end; ++id) visit(id, rules[id]);
    }
    if (own_.rules.empty() || !extended_[atom]) return;
    for (RuleId id = newest_.find(atom)->second; id != no_rule; id = older_[id - sealed_rules_])
      visit(id, own_.rules[id - sealed_rules_]);
  }

  // Hints that the atom's rules will be needed: the first some time before the second.
  void prefetch_start(Atom atom) const { __builtin_prefetch(starts_ + std::min(atom, sealed_atoms_)); }
  void prefetch_rules(Atom atom) const {
    __builtin_prefetch(sealed_->rules.data() + starts_[std::min(atom, sealed_atoms_)]);
  }

  // Layers.

  void reserve(std::size_t axioms);
  void seal();
  [[nodiscard]] bool is_sealed() const { return sealed_ != nullptr; }
  [[nodiscard]] Mark mark() const;
  void undo(const Mark& mark);

  Inventory inventory;

 private:
  static constexpr RuleId no_rule = ~RuleId{0};
  struct Properties {
    explicit Properties(RoleBox read) : box(std::move(read)), automata(box.roles) {}
    RoleBox box;
    Automata automata;
  };
  struct Part {
    std::vector<AtomKind> kinds;
    Terms names;
    std::vector<Rule> rules;
    std::vector<Origin> origins;
    std::vector<RuleId> starts;        // by atom, once sealed
    Atoms words;                       // each list is its length and its members
    std::array<AtomsByTerm, 2> atoms;  // by use
  };

  void add_property_atoms();
  void choose_watches();
  void sort_rules();

  std::shared_ptr<Properties> properties_;
  std::shared_ptr<const Part> sealed_;
  const RuleId* starts_ = nullptr;
  std::uint32_t sealed_atoms_ = 0, sealed_rules_ = 0, sealed_words_ = 0;
  Part own_;

  // After sealing, the rules on an atom are a linked list.
  std::vector<bool> extended_;
  absl::flat_hash_map<Atom, RuleId> newest_;
  std::vector<RuleId> older_;
  std::vector<std::pair<Term, Use>> remembered_;
};

}  // namespace surmise::reason::saturation
