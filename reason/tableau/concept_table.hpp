// Class expressions compiled to dense codes, with the complement one bit away.
//
// Codes are handed out in the order in which this table meets the expressions, so they do not depend on
// the ids of terms.
#pragma once

#include <map>

#include "logic/number.hpp"
#include "reason/roles/hierarchy.hpp"
#include "reason/tableau/shared.hpp"

namespace surmise::reason::tableau {

// Twice the index of the entry, plus one for its complement.
using Code = std::uint32_t;
using Codes = std::vector<Code>;
using Count = Integer;

constexpr Code top = 0;
constexpr Code bottom = 1;
constexpr Code element = 2;  // an atom that every element has: rules that apply everywhere hang on it
constexpr Code no_code = ~Code{0};

constexpr Code negated(Code code) {
  return code ^ 1U;
}
constexpr bool is_negative(Code code) {
  return (code & 1U) != 0;
}
// `part` as it stands within `whole`: complemented if that is.
constexpr Code signed_like(Code whole, Code part) {
  return part ^ (whole & 1U);
}

// What a code says; after the bar, what its complement says.
enum class Form : std::uint8_t {
  Top,
  Atom,       // a class, a data restriction or a helper
  Nominal,    // {a}
  And,        // ⊓ operands | ⊔ ¬operands
  Some,       // ∃role.filler | ∀role.¬filler
  Step,       // like Some for a composite role, but over one edge only
  AtLeast,    // ≥n role.filler | ≤(n-1) role.filler
  Self,       // ∃role.Self
  Fixpoint,   // ν | μ
  At,         // the individual is in filler | in ¬filler
  Somewhere,  // ∃∇.filler | ∀∇.¬filler
};

struct Entry {
  Form form = Form::Atom;
  bool global = false;                  // holds everywhere or nowhere
  bool fixpoint = false;                // contains a fixpoint of the input
  bool recursive = false;               // contains any fixpoint, or a composite role
  std::array<std::uint16_t, 2> cost{};  // by sign: a guess at how much making it true adds to a model
  RoleId role = 0;                      // for At, the nominal
  Code filler = 0;
  std::uint32_t first = 0;  // And: where the operands start. AtLeast: which number. Nominal: which.
  std::uint32_t size = 0;
  Code unfolded = no_code;
  Term term;  // of a fixpoint or a class
};

class ConceptTable {
 public:
  ConceptTable();

  Roles roles;

  // Takes any class expression without free variables that `is_countable`.
  Code compile(Concept expression);
  Code nominal(Individual individual);

  Code fresh_atom();
  // The atom of the elements that have an edge with this role.
  Code marker(RoleId role);
  Code all_of(Codes parts);
  Code any_of(Codes parts);
  Code some(RoleId role, Code filler);
  Code only(RoleId role, Code filler) { return negated(some(role, negated(filler))); }
  Code at_least(const Count& number, RoleId role, Code filler);
  Code self(RoleId role);

  // An equivalent of a fixpoint, or of a restriction on a composite role, that may mention it again.
  Code unfolded(Code code);

  // References and spans last only until the next code is made.
  const Entry& operator[](Code code) const { return entries_[code / 2]; }
  [[nodiscard]] Form form(Code code) const { return entries_[code / 2].form; }
  [[nodiscard]] unsigned cost(Code code) const { return entries_[code / 2].cost[code & 1U]; }
  [[nodiscard]] std::span<const Code> operands(Code code) const {
    return {operands_.data() + (*this)[code].first, (*this)[code].size};
  }
  [[nodiscard]] Count number(Code code) const {
    return form(code) == Form::AtLeast ? numbers_[(*this)[code].first] : 1;
  }
  // The operands of an And with its sign applied, nested ones of the same sign spliced in.
  [[nodiscard]] Codes flattened(Code code) const;

  // Atoms and nominals are false wherever they have not been derived.
  [[nodiscard]] bool is_atomic(Code code) const {
    return form(code) == Form::Atom || form(code) == Form::Nominal;
  }
  [[nodiscard]] bool is_or(Code code) const { return is_negative(code) && form(code) == Form::And; }
  [[nodiscard]] bool is_and(Code code) const { return !is_negative(code) && form(code) == Form::And; }
  [[nodiscard]] std::uint32_t size() const { return entries_.size(); }

  void reserve(std::size_t terms) { by_term_.reserve(terms); }
  void seal();

 private:
  Code append(const Entry& entry);
  Code intern(Entry entry, std::span<const Code> parts = {});
  Code translate(Concept expression);
  Code cardinality(Concept expression);
  Code fixpoint(Concept expression);
  Code exists(Role role, Code filler);
  Code somewhere(Code filler);
  Code restriction(Form form, RoleId role, Code filler, std::uint32_t number = 0);
  Code along_paths(Code universal);

  Paged<Entry> entries_;
  Codes operands_;
  Codes markers_;
  std::vector<Count> numbers_;
  std::map<Count, std::uint32_t> number_ids_;
  SharedMap<std::uint64_t, Code> by_hash_;
  SharedMap<Term, Code, TermHash> by_term_;
  std::uint32_t nominal_count_ = 0;
};

}  // namespace surmise::reason::tableau
