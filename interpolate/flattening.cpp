#include "interpolate/flattening.hpp"

#include <set>

#include "calculus/clause.hpp"
#include "interpolate/diagrams.hpp"
#include "interpolate/limits.hpp"
#include "interpolate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

bool is_witness(Concept c) {
  return c.is(Kind::ObjectSomeValuesFrom) && c[0] == Term::universal_role();
}

// local ⊔ ∃∇.global, where `local` includes `global` since an element is a witness too.
struct Demand {
  Diagram local;
  Diagram global;
};
using Demands = std::vector<Demand>;

class Flattener {
 public:
  Flattener(const BodyOf& body_of, const Budget& budget)
      : body_of_(body_of), budget_(budget), diagrams_(tuning::steps_to_flatten, budget) {}

  std::optional<Concept> solve(Concept root) {
    root = closed(marked(root, false));
    if (witnesses_.empty()) return std::nullopt;
    for (std::size_t i = 0; i < witnesses_.size(); ++i) {
      const Concept filler = closed(marked(witnesses_[i].filler, true));
      diagrams_.spend(filler.size());
      witnesses_[i].filler = filler;
      for (const std::size_t used : marks_in(filler)) witnesses_[used].users.push_back(i);
    }
    iterate();
    TermMap<Concept> known;
    return unmarked(root, known);
  }

 private:
  // A class, its mark, stands for it meanwhile.
  struct Witness {
    Concept mark;
    Concept filler;
    std::vector<std::size_t> users;
    std::vector<Diagram> flat;  // each has an element; sorted, and none implies another
  };

  Concept marked(Concept c, bool within_witness) {
    if (!c.has(within_witness ? HasVariable | HasUniversalRole : HasVariable) || !has_monotone_parts(c))
      return c;
    if (const auto found = marked_.find(std::pair(c, within_witness)); found != marked_.end())
      return found->second;
    Concept result = c;
    // One that names an individual is an assertion, and stays recognisable as that.
    if (is_witness(c) && (within_witness || !c.has(HasIndividual))) {
      result = mark(c);
    } else if (!is_fixpoint(c.kind())) {
      Terms operands;
      for (const Term operand : c.operands()) operands.push_back(marked(operand, within_witness));
      result = rebuild(c, std::move(operands));
    }
    return marked_[{c, within_witness}] = result;
  }

  Concept mark(Concept witness) {
    Concept& mark = marks_[witness];
    if (mark) return mark;
    mark = helper_class("witness " + std::to_string(witnesses_.size()));
    places_[mark] = witnesses_.size();
    witnesses_.push_back({mark, witness[1]});
    return mark;
  }

  // What is left are the cycles through kept properties alone.
  Concept closed(Concept c) {
    const auto marked_body = [&](Term definer) {
      const Concept body = body_of_(definer);
      diagrams_.spend(body.size());
      return marked(body, true);
    };
    return eliminate_definers(c, marked_body, nullptr, budget_,
                              {tuning::steps_to_flatten, tuning::steps_to_flatten});
  }

  [[nodiscard]] std::vector<std::size_t> marks_in(Concept c) const {
    std::vector<std::size_t> found;
    for (const Concept name : atoms_of({&c, 1}, Kind::Class)) {
      if (const auto place = places_.find(name); place != places_.end()) found.push_back(place->second);
    }
    return found;
  }

  void iterate() {
    std::set<std::size_t> outdated;
    for (std::size_t i = 0; i < witnesses_.size(); ++i) outdated.insert(i);
    while (!outdated.empty()) {
      Witness& witness = witnesses_[outdated.extract(std::prev(outdated.end())).value()];
      TermMap<Demands> known;
      std::vector<Diagram> flat = inhabited(demands(witness.filler, known));
      if (flat == witness.flat) continue;
      witness.flat = std::move(flat);
      outdated.insert(witness.users.begin(), witness.users.end());
    }
  }

  // The expression as a conjunction, given what the marks mean so far.
  Demands demands(Concept c, TermMap<Demands>& known) {
    if (const auto found = known.find(c); found != known.end()) return found->second;
    diagrams_.spend(c.size());
    const std::vector<std::size_t> marks = marks_in(c);
    Demands result;
    if (marks.empty()) {
      add(result, {diagrams_.of(c), Diagrams::never});
    } else if (c.is(Kind::Class)) {
      for (const Diagram flat : witnesses_[marks.front()].flat) result.push_back({flat, flat});
    } else if (c.is(Kind::ObjectIntersectionOf)) {
      for (const Concept part : c.operands()) {
        for (const Demand& demand : demands(part, known)) add(result, demand);
      }
    } else if (c.is(Kind::ObjectUnionOf)) {
      result = {{Diagrams::never, Diagrams::never}};
      for (const Concept part : c.operands()) result = either(result, demands(part, known));
    } else {
      const Concept mark = witnesses_[marks.front()].mark;
      const Concept unless = disjunction({mark, substitute(c, mark, Term::nothing())});
      result = demands(conjunction({unless, substitute(c, mark, Term::thing())}), known);
    }
    return known[c] = result;
  }

  Demands either(const Demands& first, const Demands& second) {
    Demands result;
    for (const Demand& a : first) {
      for (const Demand& b : second)
        add(result, {diagrams_.either(a.local, b.local), diagrams_.either(a.global, b.global)});
    }
    return result;
  }

  void add(Demands& demands, const Demand& demand) {
    if (demand.local != Diagrams::always) add_strongest(demands, demand);
  }

  void add_strongest(Demands& demands, const Demand& demand) {
    const auto implies = [&](const Demand& a, const Demand& b) {
      return diagrams_.implies(a.global, b.global) && diagrams_.implies(a.local, b.local);
    };
    if (ranges::any_of(demands, [&](const Demand& old) { return implies(old, demand); })) return;
    std::erase_if(demands, [&](const Demand& old) { return implies(demand, old); });
    demands.push_back(demand);
  }

  // That one element meets all demands: for any of them, one element has all their local parts, or some
  // element has a global part.
  std::vector<Diagram> inhabited(const Demands& demands) {
    Demands joint{{Diagrams::always, Diagrams::never}};
    for (const Demand& demand : demands) {
      for (const Demand& old : Demands(joint)) {
        const Diagram global = diagrams_.either(old.global, demand.global);
        add(joint, {diagrams_.either(diagrams_.both(old.local, demand.local), global), global});
      }
    }
    Demands strongest;
    for (const Demand& demand : joint) add(strongest, {demand.local, Diagrams::never});
    std::vector<Diagram> flat;
    for (const Demand& demand : strongest) flat.push_back(demand.local);
    ranges::sort(flat);
    return flat;
  }

  Concept unmarked(Concept c, TermMap<Concept>& known) {
    if (const auto found = known.find(c); found != known.end()) return found->second;
    Terms parts;
    if (const auto place = places_.find(c); place != places_.end()) {
      for (const Diagram flat : witnesses_[place->second].flat)
        parts.push_back(somewhere(diagrams_.expression(flat)));
      return known[c] = conjunction(std::move(parts));
    }
    if (!has_monotone_parts(c)) return c;
    for (const Term operand : c.operands()) parts.push_back(unmarked(operand, known));
    return known[c] = rebuild(c, std::move(parts));
  }

  const BodyOf& body_of_;
  const Budget& budget_;
  Diagrams diagrams_;
  std::vector<Witness> witnesses_;
  TermMap<Concept> marks_;
  TermMap<std::size_t> places_;  // by mark
  absl::flat_hash_map<std::pair<Concept, bool>, Concept> marked_;
};

}  // namespace

std::optional<Concept> flatten_witnesses(Concept root, const BodyOf& body_of, const Budget& budget) {
  const auto flat = unless_too_large([&] { return Flattener(body_of, budget).solve(root); });
  return flat ? *flat : std::nullopt;
}

}  // namespace surmise
