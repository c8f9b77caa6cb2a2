#include "repair/wording.hpp"

#include <algorithm>
#include <cmath>

#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "repair/tuning.hpp"

namespace surmise {
namespace {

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
  const std::size_t count = words.size();
  for (std::size_t i = 0; i < count; ++i) words.push_back(words[i].substr(0, tuning::stem_length) + '-');
  if (count > 0) words.push_back(words[count - 1] + '.');
  return words;
}

// `number` gives each word its number.
Vocabulary::Words words_in(Term entity, const Labels& labels, const auto& number) {
  const std::string_view label = labels ? labels(entity) : "";
  const std::string_view iri = entity.text();
  std::vector<std::string> found = split(label.empty() ? iri.substr(iri.find_last_of("#/:") + 1) : label);
  // An identifier such as ABC_0000123 has no words.
  if (label.empty() && !found.empty() && ranges::all_of(found.back(), is_digit)) found.clear();
  Vocabulary::Words words;
  for (std::string& word : features(std::move(found))) words.push_back(number(std::move(word)));
  sort_unique(words);
  return words;
}

}  // namespace

Vocabulary::Vocabulary(Terms named, const Labels& labels, const Budget& budget) : classes(std::move(named)) {
  const auto number = [&](std::string&& word) {
    return numbers.try_emplace(std::move(word), numbers.size()).first->second;
  };
  words.reserve(classes.size());
  for (std::uint32_t position = 0; position < classes.size(); ++position) {
    budget.check();
    const Words& own = words[classes[position]] = words_in(classes[position], labels, number);
    users.resize(numbers.size());
    for (const std::uint32_t word : own) users[word].push_back(position);
  }
  const auto total = static_cast<double>(classes.size());
  for (const auto& positions : users)
    word_weights.push_back(std::log((total + 1) / static_cast<double>(positions.size())));
  for (const Concept name : classes) class_weights.push_back(weight(words[name]));
}

double Vocabulary::weight(std::uint32_t word) const {
  return word < word_weights.size() ? word_weights[word] : std::log(static_cast<double>(classes.size()) + 2);
}

double Vocabulary::weight(const Words& some) const {
  double sum = 0;
  for (const std::uint32_t word : some) sum += weight(word);
  return sum;
}

const Wording::Words& Wording::words(Term entity) {
  if (const auto known = vocabulary_.words.find(entity); known != vocabulary_.words.end())
    return known->second;
  const auto number = [&](std::string&& word) {
    const Vocabulary::Numbers& numbers = vocabulary_.numbers;
    if (const auto known = numbers.find(word); known != numbers.end()) return known->second;
    return further_numbers_.try_emplace(std::move(word), numbers.size() + further_numbers_.size())
        .first->second;
  };
  const auto [place, fresh] = further_words_.try_emplace(entity);
  if (fresh) place->second = words_in(entity, labels_, number);
  return place->second;
}

double Wording::shared_weight(const Words& a, const Words& b) const {
  double sum = 0;
  for (const std::uint32_t word : a) sum += ranges::binary_search(b, word) ? vocabulary_.weight(word) : 0;
  return sum;
}

double Wording::recurring(Term part, Term whole) {
  const Words& own = words(part);
  const double shared = shared_weight(own, words(whole));
  return shared == 0 ? 0 : shared / (vocabulary_.weight(own) + tuning::doubt);
}

double Wording::making_up(std::span<const Term> parts, Term whole) {
  Words together;
  for (const Term part : parts) {
    const Words& own = words(part);
    together.insert(together.end(), own.begin(), own.end());
  }
  ranges::sort(together);
  together.erase(std::unique(together.begin(), together.end()), together.end());
  const Words& own = words(whole);
  return 2 * shared_weight(own, together) /
         (vocabulary_.weight(own) + vocabulary_.weight(together) + tuning::doubt);
}

std::vector<std::pair<Concept, double>> Wording::nearest(Concept name, std::size_t count) {
  const Words& own = words(name);
  std::vector<double> shared(vocabulary_.classes.size());
  for (const std::uint32_t word : own) {
    if (word >= vocabulary_.users.size()) continue;
    for (const std::uint32_t position : vocabulary_.users[word]) shared[position] += vocabulary_.weight(word);
  }
  const double own_weight = vocabulary_.weight(own);
  std::vector<std::pair<Concept, double>> found;
  for (std::size_t i = 0; i < shared.size(); ++i) {
    if (shared[i] > 0 && vocabulary_.classes[i] != name)
      found.emplace_back(vocabulary_.classes[i],
                         2 * shared[i] / (own_weight + vocabulary_.class_weights[i] + tuning::doubt));
  }
  const auto end = found.begin() + static_cast<std::ptrdiff_t>(std::min(count, found.size()));
  std::partial_sort(found.begin(), end, found.end(), [](const auto& a, const auto& b) {
    return a.second != b.second ? a.second > b.second : a.first < b.first;
  });
  found.erase(end, found.end());
  return found;
}

}  // namespace surmise
