// Names, class expressions and axioms as hash-consed terms behind a 32-bit handle.
//
// Equal terms have equal handles. Any thread may make or read them, while their scope lasts (term_scope.hpp).
// Ids follow the order of creation, so nothing that reaches the output may depend on them: `<` compares
// digests of the content, which are the same in every run.
#pragma once

#include <array>
#include <cassert>
#include <compare>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "logic/kind.hpp"

namespace surmise {

// What a term contains at any depth.
enum Feature : std::uint8_t {
  HasFixpoint = 1,
  HasVariable = 2,
  HasUniversalRole = 4,
  HasIndividual = 8,
  HasInverse = 16,
  HasData = 32,      // a data property, datatype or literal
  HasCounting = 64,  // an object cardinality restriction or Self
  HasEmptyRole = 128,
};

namespace detail {
struct Node {
  std::uint64_t digest;
  const void* content;
  std::uint32_t length;
  std::uint32_t size;
  std::uint32_t height;
  Kind kind;
  std::uint8_t features;
  std::uint16_t holders;  // the scopes that keep it
};
constexpr unsigned chunk_bits = 12;
constexpr std::size_t most_chunks = std::size_t{1} << 18U;
extern std::array<Node*, most_chunks> chunks;
class Store;
}  // namespace detail

class Term {
 public:
  constexpr Term() = default;  // no term: only `bool`, `==` and `id` may be asked of it

  // An entity or other atom. The IRIs of owl:Thing and owl:Nothing as Kind::Class give thing() and nothing().
  static Term atom(Kind kind, std::string_view text);
  // The atom if it has been made, else no term.
  static Term find(Kind kind, std::string_view text);
  // A compound term exactly as given, except that set operands are sorted and repeats dropped.
  static Term make(Kind kind, std::span<const Term> operands);
  static Term make(Kind kind, std::initializer_list<Term> operands) {
    return make(kind, std::span(operands.begin(), operands.size()));
  }

  static constexpr Term thing() { return Term(1); }
  static constexpr Term nothing() { return Term(2); }
  static constexpr Term universal_role() { return Term(3); }
  static constexpr Term empty_role() { return Term(4); }

  // Above the ids of all terms that there are now, for tables indexed by id.
  static std::uint32_t id_limit();

  [[nodiscard]] constexpr std::uint32_t id() const { return id_; }
  [[nodiscard]] Kind kind() const { return node().kind; }
  [[nodiscard]] bool is(Kind wanted) const { return kind() == wanted; }
  [[nodiscard]] bool has(unsigned features) const { return (node().features & features) != 0; }
  [[nodiscard]] std::uint64_t digest() const { return node().digest; }
  [[nodiscard]] std::uint32_t size() const { return node().size; }  // nodes when written out; saturates
  [[nodiscard]] std::uint32_t height() const { return node().height; }

  [[nodiscard]] std::string_view text() const {
    const detail::Node& n = node();
    return is_atom(n.kind) ? std::string_view(static_cast<const char*>(n.content), n.length)
                           : std::string_view();
  }
  [[nodiscard]] std::span<const Term> operands() const {
    const detail::Node& n = node();
    return is_atom(n.kind) ? std::span<const Term>()
                           : std::span(static_cast<const Term*>(n.content), n.length);
  }
  Term operator[](std::size_t index) const {
    assert(index < operands().size());
    return static_cast<const Term*>(node().content)[index];
  }

  constexpr explicit operator bool() const { return id_ != 0; }
  friend constexpr bool operator==(Term, Term) = default;
  friend std::strong_ordering operator<=>(Term a, Term b) {
    const auto order = a.digest() <=> b.digest();
    return std::is_neq(order) ? order : a.id_ <=> b.id_;
  }
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, Term term) {
    return Hash::combine(std::move(hash), term.id_);
  }

 private:
  friend class detail::Store;
  constexpr explicit Term(std::uint32_t id) : id_(id) {}
  [[nodiscard]] const detail::Node& node() const {
    assert(id_ != 0 && detail::chunks[id_ >> detail::chunk_bits] != nullptr);
    return detail::chunks[id_ >> detail::chunk_bits][id_ & ((1U << detail::chunk_bits) - 1)];
  }

  std::uint32_t id_ = 0;
};

// These say what a term is used as.
using Concept = Term;
using Role = Term;
using Individual = Term;
using Axiom = Term;
using Terms = std::vector<Term>;

// Sorts into the run-independent order and drops repeats.
void sort_unique(Terms& terms);

// OWL functional syntax with full IRIs.
std::string functional(Term term);

}  // namespace surmise
