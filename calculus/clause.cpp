#include "calculus/clause.hpp"

#include <algorithm>

#include "logic/concepts.hpp"

namespace surmise {
namespace {

constexpr auto by_id = [](Term a, Term b) { return a.id() < b.id(); };

template <typename Vector, typename Less>
void insert_sorted(Vector& sorted, typename Vector::value_type value, Less less) {
  const auto place = std::lower_bound(sorted.begin(), sorted.end(), value, less);
  if (place == sorted.end() || *place != value) sorted.insert(place, value);
}

bool has_kept(const Clause& clause, Term literal) {
  return std::binary_search(clause.kept.begin(), clause.kept.end(), literal, by_id);
}

std::uint64_t bit(std::uint32_t value) {
  return std::uint64_t{1} << ((value * 0x9E3779B1U) >> 26U);
}

}  // namespace

Clause Clause::rest() const {
  Clause rest = *this;
  rest.open.pop_back();
  return rest;
}

bool Clause::is_tautology() const {
  const auto complementary = [](Literal a, Literal b) { return a == opposite(b); };
  return std::adjacent_find(open.begin(), open.end(), complementary) != open.end() ||
         std::any_of(kept.begin(), kept.end(), [&](Term literal) {
           return literal == Term::thing() || (is_negative(literal) && has_kept(*this, literal[0]));
         });
}

bool Clause::subsumes(const Clause& other) const {
  return std::includes(other.open.begin(), other.open.end(), open.begin(), open.end()) &&
         std::includes(other.kept.begin(), other.kept.end(), kept.begin(), kept.end(), by_id);
}

std::uint64_t Clause::signature() const {
  std::uint64_t bits = 0;
  for (const Literal literal : open) bits |= bit(literal);
  for (const Term literal : kept) bits |= bit(literal.id());
  return bits;
}

Concept Clause::kept_part() const {
  return disjunction({kept.begin(), kept.end()});
}

void Clause::add(Literal literal) {
  insert_sorted(open, literal, std::less<>());
}

void Clause::add_kept(Concept expression) {
  if (expression.is(Kind::ObjectUnionOf)) {
    for (const Concept part : expression.operands()) insert_sorted(kept, part, by_id);
  } else if (expression != Term::nothing()) {
    insert_sorted(kept, expression, by_id);
  }
}

void Clause::add_all(const Clause& other) {
  for (const Literal literal : other.open) add(literal);
  for (const Term literal : other.kept) insert_sorted(kept, literal, by_id);
  marks |= other.marks;
}

void Clause::remove(Literal literal) {
  open.erase(std::remove(open.begin(), open.end(), literal), open.end());
}

Clause bundle(std::span<const Clause> variants) {
  if (variants.size() == 1) return variants.front();
  Clause joint{.open = variants.front().open};
  // Literals that all share stay outside the conjunction, where subsumption can see them.
  for (const Term literal : variants.front().kept) {
    if (std::all_of(variants.begin(), variants.end(),
                    [&](const Clause& one) { return has_kept(one, literal); }))
      joint.kept.push_back(literal);
  }
  Terms parts;
  for (const Clause& variant : variants) {
    Terms own;
    std::set_difference(variant.kept.begin(), variant.kept.end(), joint.kept.begin(), joint.kept.end(),
                        std::back_inserter(own), by_id);
    parts.push_back(disjunction(std::move(own)));
    assert(variant.open == joint.open);
    joint.marks |= variant.marks;
  }
  joint.add_kept(conjunction(std::move(parts)));
  return joint;
}

}  // namespace surmise
