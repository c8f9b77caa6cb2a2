// Evaluation in the model that a tableau has found: the roots, and below them the trees that cached labels
// describe.
//
// Those trees may be infinite, so an Element here is a set of real ones: a cached label with only its nearest
// ancestors known. `must` is true only if all of them are in the class, so an answer can be missing but not
// wrong.
#pragma once

#include <deque>
#include <functional>

#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {

class Model {
 public:
  // Precondition: the tableau's last answer was True. The model lasts until its next query.
  explicit Model(Tableau& tableau);

  // Of the element of the query.
  Truth holds(Code code);
  Terms classes();

 private:
  using ElementId = std::uint32_t;
  static constexpr ElementId anything = 0;
  static constexpr std::uint32_t loop = ~0U;  // the identity of an element among its own neighbours
  struct Neighbour {
    RoleId role;
    ElementId element;
    std::uint32_t identity;  // the same for all edges to one neighbour
    bool many;
  };
  struct Element {
    Holder holder;
    ElementId parent;
    std::optional<std::vector<Neighbour>> neighbours;
  };
  using Claim = std::pair<Code, ElementId>;

  // Fixpoints of one kind that depend on one another, solved by iteration.
  struct System {
    struct Unknown {
      Claim claim;
      bool value;
      std::vector<std::uint32_t> readers;
    };
    bool greatest;
    std::vector<Unknown> unknowns;
    absl::flat_hash_map<Claim, std::uint32_t> index;
    std::vector<std::uint32_t> open;
    std::uint32_t current = 0;
    absl::flat_hash_map<Claim, bool> provisional;  // while `current` is evaluated
  };

  // elements.cpp
  ElementId element(Holder holder, ElementId parent = anything);
  ElementId child(ElementId parent, LabelId cached);
  ElementId individual(Code nominal);
  bool labelled(ElementId element, Code code);
  const std::vector<Neighbour>& neighbours(ElementId element);
  void add_arcs(ElementId from, std::span<const Arc> arcs, std::vector<Neighbour>& out);
  bool may_be_linked(NodeId root);
  void survey();
  bool in_base(Holder holder);
  bool any_in_base(std::span<const Holder> holders, const std::function<bool(Holder)>& test);
  bool any_instance(Code tag, const std::function<bool(Holder)>& test);
  bool any_parent(LabelId cached, const std::function<bool(ElementId)>& test);

  // model.cpp
  ElementId subject();
  bool must(Code code, ElementId element);
  bool evaluate(Code code, ElementId element);
  bool count(Code code, ElementId element);
  bool everywhere(Code code);
  bool somewhere(Code code);
  bool recur(Claim claim, bool greatest);
  std::uint32_t unknown_for(Claim claim);
  void solve_system();

  Tableau& tableau_;
  Completion& completion_;
  ConceptTable& concepts_;
  std::deque<Element> elements_;
  absl::flat_hash_map<std::pair<std::uint32_t, ElementId>, ElementId> ids_;
  absl::flat_hash_map<Claim, bool> known_;
  std::deque<System> systems_;
  std::uint32_t effort_left_ = 0;

  // The part of the model that the query built or reaches.
  bool surveyed_ = false;
  std::vector<Holder> touched_;
  absl::flat_hash_map<LabelId, std::vector<Holder>> parents_;
  absl::flat_hash_map<LabelId, bool> in_base_;
};

}  // namespace surmise::reason::tableau
