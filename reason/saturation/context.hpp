// A context holds what follows for any element that has the atoms of its key.
#pragma once

#include <cwchar>

#include "reason/saturation/rulebook.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {

using ContextId = std::uint32_t;
constexpr ContextId no_context = ~ContextId{0};

// The place of the atom, or the size of the list. Labels are long, and the C library searches them in
// vectors.
inline std::size_t place_in(std::span<const Atom> atoms, Atom atom) {
  static_assert(sizeof(wchar_t) == sizeof(Atom));
  const auto* start = reinterpret_cast<const wchar_t*>(atoms.data());
  const wchar_t* found =
      atoms.empty() ? nullptr : std::wmemchr(start, static_cast<wchar_t>(atom), atoms.size());
  return found == nullptr ? atoms.size() : found - start;
}

// The inference that put an atom into a label.
struct Reason {
  enum Kind : std::uint8_t {
    Given,   // it is in the key
    ByRule,  // `index` is the rule
    Heard,   // a neighbour told it along the link `index`
    Linked,  // it is the marker of the link `index`
    Chosen,  // it is a guess for the Disjunction rule `index`
  };
  Kind kind : 3;
  std::uint32_t index : 29 = 0;
};

// In place of a role: the neighbour is the element itself.
constexpr RoleId identity = no_role;
constexpr RoleId opposite(RoleId role) {
  return role == identity ? role : inverted(role);
}

// A context hears what the one at the other end of a link tells in its direction.
struct Link {
  enum Kind : std::uint8_t {
    Successor,    // for the Existential rule `cause`
    Deferred,     // none is needed, since its guard showed the restriction to be met; there is no other end
    Composed,     // for the links `cause`, of this context, and `second`, of that link's other end
    Asserted,     // for the Assertion rule `cause`
    Loop,         // for the Self rule `cause`
    Same,         // to the individual of the Nominal rule `cause`
    Predecessor,  // of an individual: back along the link `cause` of the other end, which has an instance;
                  // `second` is the nominal of that end, if it is an individual
    Shared,       // the same for a context that has several predecessors, and so is a guess
  };

  static constexpr std::uint32_t alone = ~0U;  // as `second`, where an inclusion is composed

  [[nodiscard]] bool leads_down() const { return (kind == Successor || kind == Composed) && !replaced; }
  [[nodiscard]] bool is_heard() const { return kind != Deferred && !replaced; }
  [[nodiscard]] bool is_edge() const { return is_heard() && role != identity && kind != Shared; }

  Kind kind : 6;
  bool replaced : 1 = false;  // by a link to a context with a larger key; proofs still need it
  bool mirrored : 1 = false;  // the other end has a link back
  RoleId role : 24 = no_role;
  ContextId other = no_context;
  std::uint32_t cause = 0;
  std::uint32_t second = 0;
  std::uint32_t heard = 0;  // how many facts of the other end's port
};

// What a context tells a neighbour that it has along a role.
struct Port {
  RoleId role;
  bool filled = false;      // the whole label has been gone through
  bool has_parent = false;  // the context is a successor of such a neighbour
  Atoms facts;
  std::vector<ContextId> listeners;
};

// A Conjunction rule that waits for an operand.
struct Pending {
  Atom missing;
  RuleId rule;
};

// Work that comes from outside: an atom to add, or with no_atom a rule to fire.
struct Order {
  Atom atom;
  Reason reason;
};

struct Context {
  [[nodiscard]] std::span<const Atom> key() const { return {label.data(), key_size}; }
  [[nodiscard]] bool has(Atom atom) const { return place_in(label, atom) < label.size(); }
  [[nodiscard]] const Port* port(RoleId role) const {
    const auto found =
        std::find_if(ports.begin(), ports.end(), [&](const Port& one) { return one.role == role; });
    return found == ports.end() ? nullptr : &*found;
  }

  // What neighbours read comes first, in one line of the cache.
  std::vector<Port> ports;
  std::uint64_t owner = 0;      // see Graph
  bool is_individual = false;   // its key is a nominal
  bool is_empty = false;        // it has ⊥, after which nothing more is derived
  std::uint32_t connected = 0;  // this many links have their other end
  std::vector<Link> links;

  Atoms label;  // in the order of derivation
  std::vector<Reason> reasons;
  std::vector<Pending> pending;
  std::vector<RuleId> constraints;  // the AtMost, Disjunction and Unsupported rules that have fired
  std::vector<Order> orders;
  RoleMask restricted = 0;  // the roles of the Universal and AtMost rules that have fired
  std::uint32_t key_size = 0;
  std::uint32_t fired = 0;  // the rules of this many atoms
};

// A set of atoms, for one context at a time.
class AtomSet {
 public:
  void cover(Atom count) { words_.resize(std::max<std::size_t>(words_.size(), count / 64 + 1)); }
  [[nodiscard]] bool contains(Atom atom) const { return ((words_[atom / 64] >> (atom % 64)) & 1U) != 0; }
  // Whether it is new.
  bool insert(Atom atom) {
    if (contains(atom)) return false;
    words_[atom / 64] |= std::uint64_t{1} << (atom % 64);
    return true;
  }
  void insert(std::span<const Atom> atoms) {
    for (const Atom atom : atoms) words_[atom / 64] |= std::uint64_t{1} << (atom % 64);
  }
  // Precondition: it has no other atoms than these.
  void clear(std::span<const Atom> atoms) {
    for (const Atom atom : atoms) words_[atom / 64] = 0;
  }
  // Precondition: it is empty.
  bool includes(std::span<const Atom> all, std::span<const Atom> some) {
    const auto is_found = [&](Atom atom) { return place_in(all, atom) < all.size(); };
    if (some.size() <= tuning::few_atoms) return std::all_of(some.begin(), some.end(), is_found);
    insert(all);
    const bool result = std::all_of(some.begin(), some.end(), [&](Atom atom) { return contains(atom); });
    clear(all);
    return result;
  }

 private:
  std::vector<std::uint64_t> words_;
};

}  // namespace surmise::reason::saturation
