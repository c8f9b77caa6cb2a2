// The answers of `surmise match`, as text and as JSON.
#pragma once

#include "match/match.hpp"
#include "match/terminology.hpp"
#include "owl/names.hpp"
#include "report/json.hpp"

namespace surmise {

struct MatchReport {
  Concept request;
  bool request_is_satisfiable = true;
  bool ranking = false;              // otherwise there is one offer
  std::vector<match::Offer> offers;  // best first
  std::size_t not_reached = 0;
  std::optional<Limit> limit;
  match::LeftOut left_out;
  bool list_left_out = false;
};

std::string_view word(match::Verdict verdict);
std::string_view match_status(const MatchReport& report);
std::string match_text(const MatchReport& report, const Names& names);
void write_match(Json& out, const MatchReport& report, const Names& names);

}  // namespace surmise
