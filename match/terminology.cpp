#include "match/terminology.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "match/aln.hpp"

namespace surmise::match {
namespace {

bool is_name(Concept expression) {
  return expression.is(Kind::Class);
}

// The name and the expression of an axiom A ≡ C with a compound C in ALN.
std::optional<std::pair<Concept, Concept>> as_definition(Axiom axiom) {
  if (!axiom.is(Kind::EquivalentClasses) || axiom.operands().size() != 2) return std::nullopt;
  const std::size_t side = is_name(axiom[0]) ? 0 : 1;
  const Concept body = nnf(axiom[1 - side]);
  if (!is_name(axiom[side]) || is_name(body) || outside_aln(body)) return std::nullopt;
  return std::pair(axiom[side], body);
}

// Defines each name by its first definition, unless that rests on a cycle. Gives the axioms so used.
TermSet define_names(std::span<const Axiom> axioms, FormulaTable& table) {
  struct Definition {
    Axiom axiom;
    Concept body;
    std::size_t waiting_for = 0;
    Terms users;
  };
  TermMap<Definition> definitions;
  Terms names;
  for (const Axiom axiom : axioms) {
    const auto found = as_definition(axiom);
    if (found && definitions.try_emplace(found->first, Definition{axiom, found->second}).second)
      names.push_back(found->first);
  }
  Terms ready;
  for (const Concept name : names) {
    Definition& definition = definitions[name];
    for (const Concept inner : atoms_of({&definition.body, 1}, Kind::Class)) {
      if (!definitions.contains(inner)) continue;
      definitions[inner].users.push_back(name);
      ++definition.waiting_for;
    }
    if (definition.waiting_for == 0) ready.push_back(name);
  }
  TermSet used;
  for (std::size_t next = 0; next < ready.size(); ++next) {
    const Definition& definition = definitions[ready[next]];
    const Formula name = table.of(ready[next]);
    table.define(name, table.of(definition.body));
    used.insert(definition.axiom);
    for (const Concept user : definition.users) {
      if (--definitions[user].waiting_for == 0) ready.push_back(user);
    }
  }
  return used;
}

// Whether anything of an axiom was used, and whether anything was lost.
struct Use {
  bool some = false;
  bool lost = false;
};

class Loader {
 public:
  Loader(FormulaTable& table, const Budget& budget) : table_(table), budget_(budget) {}

  Use add(Axiom axiom) {
    use_ = {};
    if (!is_inclusion(axiom)) return {.lost = true};
    const auto members = axiom.operands();
    if (axiom.is(Kind::DisjointClasses) && ranges::all_of(members, is_name)) {
      add_disjoint_names(members);
    } else if (axiom.is(Kind::EquivalentClasses)) {
      add_equivalent(members);
    } else {
      for (const Axiom inclusion : inclusions(axiom)) add_inclusion(inclusion[0], inclusion[1]);
    }
    return use_;
  }

 private:
  void add_disjoint_names(std::span<const Concept> members) {
    Formulas earlier;
    for (const Concept member : members) {
      const Formula name = table_.of(member);
      for (const Formula other : earlier) {
        if (table_[name].defined) {
          absorb(other, ~name);
        } else {
          absorb(name, ~other);
        }
      }
      earlier.push_back(name);
    }
  }

  // Goes through a member in ALN, so that one outside it does not cut the others apart.
  void add_equivalent(std::span<const Concept> members) {
    const auto usable = ranges::find_if(members, std::not_fn(outside_aln));
    const Concept hub = usable == members.end() ? members[0] : *usable;
    for (const Concept member : members) {
      if (member == hub) continue;
      add_inclusion(hub, member);
      add_inclusion(member, hub);
    }
  }

  void add_inclusion(Concept sub, Concept super) {
    const Concept whole = nnf(super);
    const Concept part = aln_part(whole);
    if (part != whole) use_.lost = true;
    if (part == Term::thing()) return;
    for (const Concept premise : disjuncts(nnf(sub))) {
      if (outside_aln(premise)) {
        use_.lost = true;
        continue;
      }
      use_.some = true;
      const Formula formula = table_.of(premise);
      absorb(formula, table_.of(part));
    }
  }

  [[nodiscard]] bool is_primitive(Formula formula) const {
    return table_[formula].shape == Shape::Name && !table_[formula].defined;
  }

  // The conjuncts of a formula, with definitions unfolded.
  [[nodiscard]] Formulas conjuncts_of(Formula formula) const {
    Formulas conjuncts;
    absl::flat_hash_set<Formula> seen;
    for (Formulas pending{formula}; !pending.empty();) {
      const Formula next = pending.back();
      pending.pop_back();
      budget_.check();
      if (!seen.insert(next).second) continue;
      const Structure& f = table_[next];
      if (f.shape == Shape::All || f.defined) {
        pending.insert(pending.end(), f.implied.begin(), f.implied.end());
      } else {
        conjuncts.push_back(next);
      }
    }
    return conjuncts;
  }

  void absorb(Formula premise, Formula conclusion) {
    budget_.check();
    if (is_primitive(premise)) return table_.imply(premise, conclusion);
    Formulas conjuncts = conjuncts_of(premise);
    if (conjuncts.empty()) return add_universal(conclusion);
    const std::optional<Formula> trigger = trigger_among(conjuncts);
    if (trigger) std::erase(conjuncts, *trigger);
    conjuncts.push_back(~conclusion);
    const Formula rest = ~table_.all(std::move(conjuncts));
    trigger ? table_.imply(*trigger, rest) : table_.assert_everywhere(rest);
  }

  // A formula that the tableau is sure to have seen wherever all the conjuncts hold.
  [[nodiscard]] std::optional<Formula> trigger_among(const Formulas& conjuncts) const {
    std::optional<Formula> trigger;
    for (const Formula conjunct : conjuncts) {
      if (is_primitive(conjunct)) return conjunct;
      if (table_[conjunct].makes_successor()) trigger = table_[conjunct].has_value;
    }
    return trigger;
  }

  // A range or an upper bound matters only where the property has a value.
  void add_universal(Formula formula) {
    for (const Formula conjunct : conjuncts_of(formula)) {
      const Structure& f = table_[conjunct];
      if (f.is_restriction() && !f.makes_successor()) {
        table_.imply(f.has_value, conjunct);
      } else {
        table_.assert_everywhere(conjunct);
      }
    }
  }

  FormulaTable& table_;
  const Budget& budget_;
  Use use_;
};

}  // namespace

LeftOut load_terminology(std::span<const Axiom> axioms, FormulaTable& table, const Budget& budget) {
  const TermSet definitions = define_names(axioms, table);
  Loader loader(table, budget);
  LeftOut left_out;
  for (const Axiom axiom : axioms) {
    if (is_assertion(axiom) || definitions.contains(axiom)) continue;
    const Use use = loader.add(axiom);
    if (use.lost) (use.some ? left_out.in_part : left_out.unused).push_back(axiom);
  }
  return left_out;
}

}  // namespace surmise::match
