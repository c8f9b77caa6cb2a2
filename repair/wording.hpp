// How alike the names of classes are. A word counts for more the fewer classes have it.
#pragma once

#include <absl/container/node_hash_map.h>

#include <functional>
#include <string>

#include "logic/budget.hpp"
#include "logic/term_map.hpp"

namespace surmise {

// The label of an entity, or nothing, in which case the end of its IRI is read.
using Labels = std::function<std::string_view(Term entity)>;

// The words in the names of an ontology's classes. All questions share it.
struct Vocabulary {
  using Words = std::vector<std::uint32_t>;  // sorted
  using Numbers = absl::flat_hash_map<std::string, std::uint32_t>;

  Vocabulary(Terms named, const Labels& labels, const Budget& budget);
  [[nodiscard]] double weight(std::uint32_t word) const;
  [[nodiscard]] double weight(const Words& some) const;

  Terms classes;
  Numbers numbers;
  TermMap<Words> words;
  std::vector<std::vector<std::uint32_t>> users;  // by word: positions in `classes`
  std::vector<double> word_weights, class_weights;
};

// For one question, which may bring names of its own.
class Wording {
 public:
  Wording(const Vocabulary& vocabulary, Labels labels)
      : vocabulary_(vocabulary), labels_(std::move(labels)) {}

  // How much of the name of `part` recurs in that of `whole`, from 0 to 1.
  double recurring(Term part, Term whole);

  // How well the names of the parts together make up that of `whole`, from 0 to 1.
  double making_up(std::span<const Term> parts, Term whole);

  // The other classes with the most similar names, and how similar from 0 to 1.
  std::vector<std::pair<Concept, double>> nearest(Concept name, std::size_t count);

 private:
  using Words = Vocabulary::Words;

  const Words& words(Term entity);
  [[nodiscard]] double shared_weight(const Words& a, const Words& b) const;

  const Vocabulary& vocabulary_;
  Labels labels_;
  Vocabulary::Numbers further_numbers_;
  absl::node_hash_map<Term, Words, TermHash> further_words_;
};

}  // namespace surmise
