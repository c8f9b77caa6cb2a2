#include "reason/empty_classes.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "reason/justification.hpp"
#include "reason/module.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

// Whether the expression, which is in NNF, is plainly empty once these classes are. Those that make it so are
// added to `causes`.
bool is_emptied(Concept expression, const TermSet& empty, Terms& causes) {
  const auto parts = expression.operands();
  const std::size_t before = causes.size();
  const auto count_emptied = [&] {
    return ranges::count_if(parts, [&](Concept part) { return is_emptied(part, empty, causes); });
  };
  switch (expression.kind()) {
    case Kind::Class: return empty.contains(expression) && (causes.push_back(expression), true);
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectMinCardinality: return is_emptied(parts.back(), empty, causes);
    case Kind::ObjectIntersectionOf: return count_emptied() > 0;
    case Kind::ObjectUnionOf:
      if (count_emptied() == std::ssize(parts)) return true;
      causes.resize(before);
      return false;
    default: return false;
  }
}

TermMap<Terms> stated_causes(const TermSet& empty, std::span<const Axiom> axioms, const Budget& budget) {
  TermMap<Terms> causes;
  for (const Axiom axiom : axioms) {
    budget.check();
    const auto parts = axiom.operands();
    if (!is_inclusion(axiom) || axiom.is(Kind::DisjointClasses) ||
        ranges::none_of(parts, [&](Term part) { return empty.contains(part); }))
      continue;
    for (const Axiom inclusion : inclusions(axiom)) {
      if (empty.contains(inclusion[0])) is_emptied(nnf(inclusion[1]), empty, causes[inclusion[0]]);
    }
  }
  return causes;
}

// The classes of the strongly connected components that lead to no other, by Tarjan's algorithm.
class Sinks {
 public:
  explicit Sinks(TermMap<Terms>& edges) : edges_(edges) {}

  void search_from(Concept start) {
    if (marks_.contains(start)) return;
    for (enter(start); !path_.empty();) {
      const Concept here = path_.back().first;
      const Terms& next = edges_[here];
      if (path_.back().second == next.size()) {
        leave(here);
      } else if (const Concept other = next[path_.back().second]; !marks_.contains(other)) {
        enter(other);
      } else {
        ++path_.back().second;
        const Mark theirs = marks_[other];
        theirs.is_done ? void(marks_[here].leads_on = true)
                       : void(marks_[here].low = std::min(marks_[here].low, theirs.low));
      }
    }
  }

  [[nodiscard]] bool contains(Concept name) const { return !marks_.at(name).leads_on; }

 private:
  struct Mark {
    std::size_t place, low;
    bool is_done = false, leads_on = false;
  };

  void enter(Concept name) {
    marks_[name] = {open_.size(), open_.size()};
    open_.push_back(name);
    path_.emplace_back(name, 0);
  }

  void leave(Concept name) {
    path_.pop_back();
    const Mark mark = marks_[name];
    if (mark.low != mark.place) return;
    const auto component = std::span(open_).subspan(mark.place);
    const bool leads_on = ranges::any_of(component, [&](Concept one) { return marks_[one].leads_on; });
    for (const Concept member : component) marks_[member] = {0, 0, true, leads_on};
    open_.resize(mark.place);
  }

  TermMap<Terms>& edges_;
  TermMap<Mark> marks_;
  Terms open_;
  std::vector<std::pair<Concept, std::size_t>> path_;
};

Terms sinks_among(const Terms& classes, TermMap<Terms>& causes) {
  Sinks sinks(causes);
  for (const Concept name : classes) sinks.search_from(name);
  Terms found;
  ranges::copy_if(classes, ranges::back_inserter(found), [&](Concept name) { return sinks.contains(name); });
  return found;
}

}  // namespace

Terms root_classes(const Terms& unsatisfiable, std::span<const Axiom> axioms, Reasoner& reasoner,
                   const Budget& budget) {
  if (unsatisfiable.size() < 2) return unsatisfiable;
  const TermSet empty(unsatisfiable.begin(), unsatisfiable.end());
  TermMap<Terms> causes = stated_causes(empty, axioms, budget);
  Terms suspects = sinks_among(unsatisfiable, causes);
  if (suspects.size() < 2) return suspects;

  const Justifier justifier(axioms, &reasoner, budget, tuning::patience_for_a_root);
  for (const Concept name : suspects) {
    const std::optional<Terms> grounds = justifier.justify({}, {&name, 1}, budget);
    if (!grounds) continue;
    Reasoner within(*grounds, {.patience = tuning::patience_for_a_root}, budget);
    for (const Term other : names_in(*grounds)) {
      if (other != name && empty.contains(other) && within.satisfiable({&other, 1}, budget) == Truth::False)
        causes[name].push_back(other);
    }
  }
  Terms roots = sinks_among(unsatisfiable, causes);
  const TermSet suspected(suspects.begin(), suspects.end());
  // A cycle through a stated cause is not one of equals.
  std::erase_if(roots, [&](Concept name) { return !suspected.contains(name); });
  return roots;
}

}  // namespace surmise
