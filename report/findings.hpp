// All that was found for a question: what every form of report is made from.
#pragma once

#include "abduce/answer.hpp"
#include "abduce/question.hpp"
#include "abduce/reasons.hpp"
#include "abduce/refine/refinement.hpp"
#include "repair/edits.hpp"

namespace surmise {

// How the forgotten names were given.
enum class Choice : std::uint8_t { Default, Forget, Abducibles };

// What a report repeats of the request, and which of its parts are wanted.
struct Asked {
  Question question;
  Choice choice = Choice::Default;
  Terms named;  // the names to forget, or the abducibles
  bool stats = false;
  bool list_left_out = false;
  bool listed_already = false;  // the explanations were shown as they were found
};

struct Findings {
  Asked asked;
  Logic logic = Logic::Full;
  Answer answer;
  Reasons reasons;
  std::optional<Edits> edits;
  Refinement refinement;
};

// The words of the command line and the JSON.
std::string_view word(Status status);
std::string_view word(Limit limit);
std::string_view word(Assumption assumption);
std::string_view word(Cut cut);
const std::vector<std::pair<std::string, Method>>& method_words();
const std::vector<std::pair<std::string, Filter>>& filter_words();
const std::vector<std::pair<std::string, Logic>>& logic_words();
const std::vector<std::pair<std::string, Profile>>& profile_words();

// The product of the factors' sizes, in decimal.
std::string combinations(std::span<const Factor> factors);

// How many of the axioms are of each kind, most frequent first.
std::vector<std::pair<Kind, std::size_t>> count_kinds(std::span<const Axiom> axioms);

}  // namespace surmise
