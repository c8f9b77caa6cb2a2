#include "repair/wording.hpp"

#include <algorithm>
#include <cmath>

namespace surmise {
namespace {

// Keeps a match of nothing but common words from counting as a full one.
constexpr double doubt = 2;

bool is_upper(char c) {
  return c >= 'A' && c <= 'Z';
}
bool is_lower(char c) {
  return c >= 'a' && c <= 'z';
}
bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

// Splits at punctuation and where camel case starts a word.
std::vector<std::string> split(std::string_view text) {
  std::vector<std::string> words(1);
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    const bool in_word = is_lower(c) || is_upper(c) || is_digit(c) || static_cast<unsigned char>(c) > 0x7F;
    const bool starts_word = is_upper(c) && i > 0 && is_lower(text[i - 1]);
    if ((!in_word || starts_word) && !words.back().empty()) words.emplace_back();
    if (in_word) words.back() += is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

// Besides the words: their stems, so that "meaty" meets "meat", and the last, which says what kind it is.
std::vector<std::string> features(std::vector<std::string> words) {
  constexpr std::size_t stem_length = 4;
  const std::size_t count = words.size();
  for (std::size_t i = 0; i < count; ++i) words.push_back(words[i].substr(0, stem_length) + '-');
  if (count > 0) words.push_back(words[count - 1] + '.');
  return words;
}

}  // namespace

Wording::Wording(Terms classes, Labels labels, const Budget& budget)
    : classes_(std::move(classes)), labels_(std::move(labels)) {
  for (std::uint32_t position = 0; position < classes_.size(); ++position) {
    budget.check();
    const Words& own = words(classes_[position]);
    users_.resize(numbers_.size());
    for (const std::uint32_t word : own) users_[word].push_back(position);
  }
  const auto total = static_cast<double>(classes_.size());
  for (const auto& users : users_)
    word_weights_.push_back(std::log((total + 1) / static_cast<double>(users.size())));
  for (const Concept name : classes_) class_weights_.push_back(weight(words(name)));
}

const Wording::Words& Wording::words(Term entity) {
  const Words*& known = words_[entity];
  if (known != nullptr) return *known;
  const std::string_view label = labels_ ? labels_(entity) : "";
  const std::string_view iri = entity.text();
  std::vector<std::string> found = split(label.empty() ? iri.substr(iri.find_last_of("#/:") + 1) : label);
  // An identifier such as ABC_0000123 has no words.
  if (label.empty() && !found.empty() && std::all_of(found.back().begin(), found.back().end(), is_digit))
    found.clear();
  Words& own = all_words_.emplace_back();
  for (std::string& word : features(std::move(found)))
    own.push_back(numbers_.try_emplace(std::move(word), numbers_.size()).first->second);
  std::sort(own.begin(), own.end());
  own.erase(std::unique(own.begin(), own.end()), own.end());
  known = &own;
  return own;
}

double Wording::weight(std::uint32_t word) const {
  return word < word_weights_.size() ? word_weights_[word]
                                     : std::log(static_cast<double>(classes_.size()) + 2);
}

double Wording::weight(const Words& words) const {
  double sum = 0;
  for (const std::uint32_t word : words) sum += weight(word);
  return sum;
}

double Wording::shared_weight(const Words& a, const Words& b) const {
  double sum = 0;
  for (const std::uint32_t word : a) sum += std::binary_search(b.begin(), b.end(), word) ? weight(word) : 0;
  return sum;
}

double Wording::recurring(Term part, Term whole) {
  const Words& own = words(part);
  const double shared = shared_weight(own, words(whole));
  return shared == 0 ? 0 : shared / (weight(own) + doubt);
}

double Wording::making_up(std::span<const Term> parts, Term whole) {
  Words together;
  for (const Term part : parts) {
    const Words& own = words(part);
    together.insert(together.end(), own.begin(), own.end());
  }
  std::sort(together.begin(), together.end());
  together.erase(std::unique(together.begin(), together.end()), together.end());
  const Words& own = words(whole);
  return 2 * shared_weight(own, together) / (weight(own) + weight(together) + doubt);
}

std::vector<std::pair<Concept, double>> Wording::nearest(Concept name, std::size_t count) {
  const Words& own = words(name);
  std::vector<double> shared(classes_.size());
  for (const std::uint32_t word : own) {
    if (word >= users_.size()) continue;
    for (const std::uint32_t position : users_[word]) shared[position] += weight(word);
  }
  const double own_weight = weight(own);
  std::vector<std::pair<Concept, double>> found;
  for (std::size_t i = 0; i < shared.size(); ++i) {
    if (shared[i] > 0 && classes_[i] != name)
      found.emplace_back(classes_[i], 2 * shared[i] / (own_weight + class_weights_[i] + doubt));
  }
  const auto end = found.begin() + static_cast<std::ptrdiff_t>(std::min(count, found.size()));
  std::partial_sort(found.begin(), end, found.end(), [](const auto& a, const auto& b) {
    return a.second != b.second ? a.second > b.second : a.first < b.first;
  });
  found.erase(end, found.end());
  return found;
}

}  // namespace surmise
