#include "report/findings.hpp"

#include <map>

#include "logic/number.hpp"

#include "logic/ranges.hpp"

namespace surmise {

std::string_view word(Status status) {
  switch (status) {
    case Status::Inconsistent: return "inconsistent";
    case Status::Entailed: return "entailed";
    case Status::Contradictory: return "contradictory";
    case Status::Explained: return "explained";
    case Status::Unexplained: return "unexplained";
    case Status::Limit: return "limit";
    case Status::Incomplete: break;
  }
  return "incomplete";
}

std::string_view word(Assumption assumption) {
  constexpr std::array words{"consistent", "not-entailed", "not-contradictory", "explanations", "edits"};
  return words.at(static_cast<std::size_t>(assumption));
}

std::string_view word(Cut cut) {
  constexpr std::array words{"simplification", "unsatisfiable-classes", "edits", "cycles", "paths"};
  return words.at(static_cast<std::size_t>(cut));
}

std::string_view word(Limit limit) {
  switch (limit) {
    case Limit::Time: return "time";
    case Limit::Memory: return "memory";
    case Limit::Cancelled: return "interrupted";
    case Limit::Size: break;
  }
  return "size";
}

const std::vector<std::pair<std::string, Method>>& method_words() {
  static const std::vector<std::pair<std::string, Method>> words{{"support", Method::Support},
                                                                 {"saturation", Method::Saturation},
                                                                 {"semantic", Method::Semantic},
                                                                 {"hitting-set", Method::HittingSet}};
  return words;
}

const std::vector<std::pair<std::string, Filter>>& filter_words() {
  static const std::vector<std::pair<std::string, Filter>> words{{"full", Filter::Full},
                                                                 {"approximate", Filter::Approximate}};
  return words;
}

const std::vector<std::pair<std::string, Logic>>& logic_words() {
  static const std::vector<std::pair<std::string, Logic>> words{{"full", Logic::Full}, {"alc", Logic::Alc}};
  return words;
}

const std::vector<std::pair<std::string, Profile>>& profile_words() {
  static const std::vector<std::pair<std::string, Profile>> words{{"dl", Profile::Dl}, {"el", Profile::El}};
  return words;
}

std::string combinations(std::span<const Factor> factors) {
  Integer product = 1;
  for (const Factor& factor : factors) product *= factor.alternatives.size();
  return product.str();
}

std::vector<std::pair<Kind, std::size_t>> count_kinds(std::span<const Axiom> axioms) {
  std::map<Kind, std::size_t> counts;
  for (const Axiom axiom : axioms) ++counts[axiom.kind()];
  std::vector<std::pair<Kind, std::size_t>> sorted(counts.begin(), counts.end());
  sort_stably(sorted, [](auto a, auto b) { return a.second > b.second; });
  return sorted;
}

}  // namespace surmise
