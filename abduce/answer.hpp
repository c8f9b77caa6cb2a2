// What abduction gives back.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

class SolvedGoals;
struct Trace;

enum class Status : std::uint8_t {
  Inconsistent,
  Entailed,
  Contradictory,
  Explained,
  Unexplained,
  Limit,
  Incomplete
};

struct Explanation {
  Terms axioms;
  bool independent = false;  // proved, which includes consistency; otherwise left open
  Terms emptied;             // named classes that it makes unsatisfiable
};

// A disjunction of sets of axioms.
struct Factor {
  std::vector<Terms> alternatives;
};

// What the reasoner gave up on. The answer takes it for granted, since the saturation does not refute it.
enum class Assumption : std::uint8_t { Consistent, NotEntailed, NotContradictory, Explanations, Edits };

// An optional search that used up its steps.
enum class Cut : std::uint8_t { Simplification, EmptiedClasses, Edits, Cycles, Paths };

// The parts of the ontology that the answer rests on.
struct Scope {
  std::size_t forgetting = 0;  // how many axioms forgetting used whole: "weakest" is relative to these
  Terms in_part;               // used by forgetting in a weakened form, and whole for checking
  Terms checking_only;
  Terms unused;
  bool opaque_data = false;  // data restrictions were treated as classes without meaning
  std::set<Assumption> assumed;
  std::set<Cut> cut_short;

  [[nodiscard]] bool fell_back() const { return !assumed.empty(); }
};

struct Phase {
  std::string name;
  double seconds = 0;
  std::vector<std::pair<std::string, std::uint64_t>> counts;
};

struct Answer {
  Status status = Status::Limit;
  std::vector<Explanation> explanations;  // best first
  bool truncated = false;
  std::vector<Factor> factors;  // their conjunction is the hypothesis
  Scope scope;
  Terms emptied_by_observation;  // named classes that the observation itself makes unsatisfiable
  Terms worth_keeping;           // Unexplained: forgotten names to try keeping, most promising first
  Terms costliest;               // Limit: the forgotten names that cost the most work, worst first
  Terms not_eliminated;          // Incomplete: the names that the method could not forget
  std::optional<Limit> limit;
  std::size_t unwanted_dropped = 0;
  bool complete = false;                      // hitting sets: the list has every explanation
  std::optional<std::size_t> complete_up_to;  // otherwise, it has all of up to this many assertions
  // Limit: each explanation with up to so many names implies the factors.
  std::optional<std::size_t> complete_up_to_size;
  std::vector<Phase> phases;
  std::shared_ptr<const SolvedGoals> solved;         // for Question::solved
  std::vector<std::shared_ptr<const Trace>> traces;  // by goal, if asked for
};

}  // namespace surmise
