// How alike the names of classes are. A word counts for more the fewer classes have it.
#pragma once

#include <deque>
#include <functional>
#include <string>

#include "logic/budget.hpp"
#include "logic/term_map.hpp"

namespace surmise {

// The label of an entity, or nothing, in which case the end of its IRI is read.
using Labels = std::function<std::string_view(Term entity)>;

class Wording {
 public:
  Wording(Terms classes, Labels labels, const Budget& budget);

  // How much of the name of `part` recurs in that of `whole`, from 0 to 1.
  double recurring(Term part, Term whole);

  // How well the names of the parts together make up that of `whole`, from 0 to 1.
  double making_up(std::span<const Term> parts, Term whole);

  // The other classes with the most similar names, and how similar from 0 to 1.
  std::vector<std::pair<Concept, double>> nearest(Concept name, std::size_t count);

 private:
  using Words = std::vector<std::uint32_t>;  // sorted

  const Words& words(Term entity);
  [[nodiscard]] double weight(std::uint32_t word) const;
  [[nodiscard]] double weight(const Words& words) const;
  [[nodiscard]] double shared_weight(const Words& a, const Words& b) const;

  Terms classes_;
  Labels labels_;
  absl::flat_hash_map<std::string, std::uint32_t> numbers_;
  std::deque<Words> all_words_;
  TermMap<const Words*> words_;
  std::vector<std::vector<std::uint32_t>> users_;  // by word: positions in `classes_`
  std::vector<double> word_weights_, class_weights_;
};

}  // namespace surmise
