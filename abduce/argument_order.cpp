#include "abduce/argument_order.hpp"

#include <algorithm>

#include "logic/signature.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

Terms names_in(std::span<const Term> terms) {
  Terms names = atoms_of(terms, Kind::ObjectProperty);
  for (const Kind kind : {Kind::NamedIndividual, Kind::Class}) {
    for (const Term name : atoms_of(terms, kind)) names.push_back(name);
  }
  return names;
}

// The sides from which a reader can come to the axiom: it is about each of them.
std::span<const Term> subjects(Axiom axiom) {
  switch (axiom.kind()) {
    case Kind::ClassAssertion:
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion: return axiom.operands().subspan(1, 1);
    default: return first_set_operand(axiom.kind()) == 0 ? axiom.operands() : axiom.operands().first(1);
  }
}

class Arguer {
 public:
  explicit Arguer(Terms axioms) : axioms_(std::move(axioms)), taken_(axioms_.size()) {
    for (std::size_t i = 0; i < axioms_.size(); ++i) {
      for (const Term name : names_in({&axioms_[i], 1})) users_[name].push_back(i);
      for (const Term side : subjects(axioms_[i])) {
        const Terms names = names_in({&side, 1});
        for (const Term name : names) waiting_[name].push_back(sides_.size());
        sides_.push_back({i, names.size()});
      }
    }
  }

  void mention(std::span<const Term> terms) {
    for (const Term name : names_in(terms)) {
      if (!mentioned_.insert(name).second) continue;
      for (const std::size_t index : users_[name]) touched_.push_back(index);
      for (const std::size_t side : waiting_[name]) {
        if (--sides_[side].unmentioned == 0) make_ready(sides_[side].axiom);
      }
    }
  }

  Terms argue() {
    const std::vector<std::size_t> openings = opening_order();
    auto opening = openings.begin();
    Terms ordered;
    while (ordered.size() < axioms_.size()) {
      std::vector<std::size_t>& stack = !ready_.empty() ? ready_ : !closing_.empty() ? closing_ : touched_;
      const std::size_t next = stack.empty() ? *opening++ : stack.back();
      if (!stack.empty()) stack.pop_back();
      if (taken_[next]) continue;
      taken_[next] = true;
      ordered.push_back(axioms_[next]);
      mention({&axioms_[next], 1});
    }
    return ordered;
  }

 private:
  struct Side {
    std::size_t axiom;
    std::size_t unmentioned;  // how many of its names
  };

  // A disjointness says most once both of its sides have come up, so it waits for the other axioms.
  void make_ready(std::size_t index) {
    (axioms_[index].is(Kind::DisjointClasses) ? closing_ : ready_).push_back(index);
  }

  // Where nothing leads on, a fact about an individual is the most natural start.
  [[nodiscard]] std::vector<std::size_t> opening_order() const {
    std::vector<std::size_t> order(axioms_.size());
    for (std::size_t i = 0; i < order.size(); ++i) order[i] = i;
    std::stable_partition(order.begin(), order.end(),
                          [&](std::size_t i) { return axioms_[i].has(HasIndividual); });
    return order;
  }

  Terms axioms_;
  std::vector<bool> taken_;
  std::vector<Side> sides_;
  TermMap<std::vector<std::size_t>> users_;    // axioms
  TermMap<std::vector<std::size_t>> waiting_;  // sides
  TermSet mentioned_;
  std::vector<std::size_t> ready_;    // all names of one subject have come up
  std::vector<std::size_t> closing_;  // likewise, for disjointness
  std::vector<std::size_t> touched_;  // some name has come up
};

}  // namespace

Terms as_argument(Terms axioms, std::span<const Axiom> given, std::span<const Axiom> goal) {
  sort_unique(axioms);
  Arguer arguer(std::move(axioms));
  arguer.mention(given);
  for (const Axiom axiom : goal) arguer.mention(subjects(axiom).first(1));
  Terms ordered = arguer.argue();

  // What defines the conclusion is the last step.
  TermSet concluded;
  for (const Axiom axiom : goal) {
    if (axiom.is(Kind::SubClassOf)) concluded.insert(axiom[1]);
    if (axiom.is(Kind::ClassAssertion)) concluded.insert(axiom[0]);
  }
  std::stable_partition(ordered.begin(), ordered.end(), [&](Axiom axiom) {
    const auto sides = axiom.operands();
    return !axiom.is(Kind::EquivalentClasses) ||
           std::none_of(sides.begin(), sides.end(), [&](Term side) { return concluded.contains(side); });
  });
  return ordered;
}

}  // namespace surmise
