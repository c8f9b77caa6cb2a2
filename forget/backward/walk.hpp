// One step of the search: from an atom that an element lacks, along all rules that lack a single premise, to
// what could be supplied there or at other elements. Where a rule lacks more, each premise has a walk of its
// own.
#pragma once

#include <map>

#include "forget/backward/search.hpp"

namespace surmise::backward {

class Search::Walk {
 public:
  // How many names a way may have, and how many ways are spelt out.
  struct Bounds {
    unsigned names_here;
    unsigned names_elsewhere;
    std::size_t nearest;
  };

  Walk(Search& search, Start start, Bounds bounds);

  Ways from(Atom atom);

 private:
  // With the edge by which the walk came to it. The first is the start.
  struct Element {
    Start known;
    std::uint32_t parent = 0;
    RoleId role = reason::no_role;
  };
  struct Wanted {
    std::uint32_t element;
    Atom atom;
  };
  // A context, and whether the start is meant. What is said of any other element is said of all instances of
  // its context, so each atom is wanted of only one of them.
  using Place = std::pair<ContextId, bool>;

  [[nodiscard]] ContextId context(std::uint32_t element) const { return elements_[element].known.context; }
  [[nodiscard]] Place place(std::uint32_t element) const { return {context(element), element == 0}; }
  const Causes& causes(std::uint32_t element, Atom atom);
  Atoms missing(std::uint32_t element, std::span<const Atom> atoms);

  void want(std::uint32_t element, Atom atom);
  void want_of_neighbours(std::uint32_t element, std::optional<RoleId> role, Atom atom);
  void follow(Wanted wanted);

  void supply(Wanted wanted);
  void supply_edges(std::uint32_t element, RoleId role, Atom atom, unsigned names);
  void supply_operands(std::uint32_t element, const Rule& conjunction, unsigned names);
  void supply_cases(Wanted wanted, RuleId disjunction, unsigned names);
  void add(std::uint32_t element, Concept any, std::span<const Concept> nearest);
  Concept seen_from_start(std::uint32_t element, Concept way, bool briefly);

  Search& search_;
  CanonicalModel& model_;
  const reason::saturation::Rulebook& rules_;
  Bounds bounds_;

  std::vector<Element> elements_;
  absl::flat_hash_map<std::pair<std::uint32_t, std::size_t>, std::uint32_t>
      neighbours_;  // by element and link
  std::vector<Wanted> wanted_;
  absl::flat_hash_set<std::pair<Place, Atom>> seen_;
  absl::flat_hash_set<std::tuple<Place, RoleId, Atom>> edges_;
  bool is_given_ = false;  // something wanted is there already

  // By element. Those of two elements do not make one disjunction, which each could meet by the other's way.
  std::map<std::uint32_t, Terms> found_;
  Terms nearest_;
};

}  // namespace surmise::backward
