// One question to a saturation: whether some element can be in all of some concepts.
//
// A disjunction of statements is decided case by case, in layers. A saturation that guesses also chooses a
// disjunct wherever a context needs one. A clash leads back to the latest choice that its proof uses.
#pragma once

#include <set>

#include "reason/saturation/assumptions.hpp"
#include "reason/saturation/proof.hpp"
#include "reason/saturation/sufficiency.hpp"
#include "reason/truth.hpp"

namespace surmise::reason::saturation {

// How often each disjunct has led to a clash: in the contexts with one key, and in any.
class Penalties {
 public:
  void add(const Context& context, RuleId disjunction, Atom disjunct) {
    for (const std::uint64_t place : {anywhere, digest(context)}) ++counts_[{place, disjunction, disjunct}];
  }
  [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> of(const Context& context, RuleId disjunction,
                                                           Atom disjunct) const {
    return {count({digest(context), disjunction, disjunct}), count({anywhere, disjunction, disjunct})};
  }

 private:
  using Key = std::tuple<std::uint64_t, RuleId, Atom>;
  static constexpr std::uint64_t anywhere = 0;

  static std::uint64_t digest(const Context& context) {
    std::uint64_t sum = 1;
    for (const Atom atom : context.key()) sum = (sum + atom) * 0x9E3779B97F4A7C15ULL;
    return sum;
  }
  [[nodiscard]] std::uint32_t count(const Key& key) const {
    const auto found = counts_.find(key);
    return found == counts_.end() ? 0 : found->second;
  }

  absl::flat_hash_map<Key, std::uint32_t> counts_;
};

struct Verdict {
  Truth truth = Truth::Unknown;
  Terms sources;  // after False: the axioms and concepts of the proof, but for the role axioms
  Atoms label;    // after True: that of the element
  Terms classes;  // the named classes among those
  // After Unknown: what stood in the way.
  Atoms shared;            // guards that successors shared
  bool old_guess = false;  // a guess from before the search
  bool out_of_steps = false;
};

class Search {
 public:
  // The contexts in `Graph::changed` before `inspected` are known to be a model. None if they are not.
  // Precondition: the saturation is in a layer of the caller's, which takes off what the search leaves.
  Search(Saturation& saturation, std::optional<std::size_t> inspected, Penalties& penalties,
         const Budget& budget)
      : saturation_(saturation),
        inspector_(saturation),
        inspected_(inspected),
        penalties_(penalties),
        budget_(budget) {}

  // The concepts are in NNF.
  Verdict run(std::span<const Concept> query, std::uint64_t last_step);

 private:
  // The levels and assumptions that cannot stand together.
  struct Conflict {
    void add(const Conflict& other);
    [[nodiscard]] std::size_t depth() const { return levels.empty() ? 0 : *levels.rbegin() + 1; }
    std::set<std::size_t> levels;
    std::set<Choice> choices;
    Terms sources;
    bool is_proof = true;  // or else only this way of building a model fails
    bool old_guess = false;
  };
  // A level has the cases of a statement, or the disjuncts of one choice; those still to try are listed
  // backwards. Or it has neither, and makes many choices at once, since few ever matter.
  struct Level {
    Saturation::Mark mark{};
    std::size_t cases = 0, reviewed = 0;
    Terms branches;
    Atoms disjuncts;
    std::vector<Choice> choices;
    Conflict failures;
  };

  // What stands in the way of a model: guards that were shared, and the conflict that goes back farthest.
  struct Diagnosis {
    Atoms shared;
    std::optional<Conflict> earliest;
  };

  Diagnosis diagnose(std::span<const Grounds> obstacles, bool are_clashes);
  bool open_case();
  bool open_choices();
  [[nodiscard]] Atoms ranked_disjuncts(Choice choice) const;
  void push(Level level);
  void pop();
  void try_next();
  bool is_model();
  std::vector<Grounds> find_flaws();
  std::vector<Grounds> blame_clashes();
  void note_failure(Choice choice);
  Conflict conflict_of(const Grounds& grounds) const;
  bool recover(Conflict& conflict);
  [[nodiscard]] Verdict success() const;

  Saturation& saturation_;
  Inspector inspector_;
  std::optional<std::size_t> inspected_;
  Penalties& penalties_;
  const Budget& budget_;

  Assumptions assumptions_{saturation_};
  std::size_t decided_ = 0;   // the cases that have a level
  std::size_t reviewed_ = 0;  // in `Graph::changed`: no context before has an open disjunction
  std::vector<Level> levels_;
  absl::flat_hash_map<Choice, std::size_t> level_of_;
  absl::flat_hash_map<Choice, Atom> chosen_;
  // With as many as it has disjuncts, a choice gets a level of its own.
  absl::flat_hash_map<Choice, std::uint32_t> failures_;
};

}  // namespace surmise::reason::saturation
