// The answer of `surmise info`.
#pragma once

#include <array>

#include "report/json.hpp"

namespace surmise {

// The ways in which abduction uses an axiom, in the order of `Use`, and last what was not understood.
constexpr std::array<std::string_view, 5> use_words{"alc", "rewritten", "in-part", "none", "not-understood"};

struct InfoReport {
  const Ontology& ontology;
  std::string expressivity;
  std::array<std::size_t, 4> entities{};  // classes, object properties, data properties and individuals
  std::array<Terms, 4> by_use;
  std::optional<std::vector<std::string>> list;
};

// The list if there is one, and else a summary.
std::string info_text(const InfoReport& report);
void write_info(Json& out, const InfoReport& report);

}  // namespace surmise
