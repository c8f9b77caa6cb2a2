// What is answered. Each result has the `status` of the command's JSON, which is "limit" at a limit; all of
// the answer as `json`, with its warnings; and the same for people as `report`, in the request's format.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace surmise {
inline namespace v1 {

// An axiom or a class expression.
struct Spelling {
  std::string text;        // Manchester syntax with labels
  std::string functional;  // functional syntax with full IRIs
};

struct AbduceResult {
  using Axiom = Spelling;
  struct Explanation {
    std::vector<Axiom> axioms;
    bool independent = false;  // proved, rather than left open
    std::vector<Axiom> why;    // if asked for and found within the limits
  };

  // "explained", "unexplained", "entailed", "contradictory", "inconsistent", "limit" or "incomplete".
  std::string status;
  std::vector<Explanation> explanations;  // best first; at a limit, those found so far
  bool truncated = false;
  std::string json;
  std::string report;

  std::vector<Axiom> edits = {};   // likeliest first
  std::vector<Axiom> reason = {};  // for the status "entailed", "contradictory" or "inconsistent"
  bool fell_back = false;          // the reasoner gave up on a check, which the report names
  std::string patch = {};          // with `pick`
  std::string trace = {};          // with `trace`
};
using Result = AbduceResult;

struct CheckResult {
  struct Claim {
    std::vector<Spelling> axioms;
    std::string status;
    std::vector<Spelling> why;
  };

  std::string status;  // "consistent", "inconsistent", "entailed", "not-entailed" or "unknown"
  std::string json;
  std::string report;
  std::vector<Claim> claims;
  std::vector<Spelling> why;  // of an inconsistency
};

// Entities are full IRIs.
struct ClassifyResult {
  std::string status;  // "classified" or "inconsistent"
  std::string json;
  std::string report;
  std::vector<std::pair<std::string, std::string>> links;  // the direct ones, subclass first
  std::vector<std::vector<std::string>> equivalent;
  std::vector<std::string> unsatisfiable;
  std::vector<std::string> roots;
  std::vector<std::string> empty_properties;
  bool fell_back = false;  // the reasoner gave up on some, so links may be missing
};

struct ForgetResult {
  std::string status;  // "forgotten", "incomplete" or "inconsistent"
  std::string json;
  std::string report;
  std::vector<Spelling> axioms;
};

struct MatchResult {
  struct Match {
    std::string name;
    Spelling offer;
    std::string verdict;
    std::string penalty;  // a decimal number; it and what follows are empty if the offer is unsatisfiable
    Spelling give_up, keep, assume;
  };

  std::string status;  // "ranked", or the verdict on the one offer
  std::string json;
  std::string report;
  std::vector<Match> matches;  // best first
};

struct GenerateResult {
  struct Problem {
    std::vector<Spelling> observation;
    std::vector<Spelling> removed;
    std::vector<std::string> forgotten;
    bool open = false;
  };

  std::string status;  // "generated"
  std::string json;
  std::string report;
  std::vector<Problem> problems;
  std::string background;  // the ALC part of the ontology, in functional syntax
};

struct ConvertResult {
  std::string status;  // "converted"
  std::string json;
  std::string report;  // the ontology
};

struct InfoResult {
  std::string status;  // "read"
  std::string json;
  std::string report;
  std::string iri;
  std::string expressivity;
  std::size_t logical_axioms = 0;
};

}  // namespace v1
}  // namespace surmise
