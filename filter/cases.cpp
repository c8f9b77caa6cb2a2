#include "filter/cases.hpp"

#include <algorithm>

#include "filter/statements.hpp"
#include "filter/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

bool is_nominal(Concept c) {
  return c.is(Kind::ObjectOneOf);
}

// Each conjunct becomes a statement about the individual, unless it is one already.
Concept said_of(Individual individual, Concept type) {
  Terms parts = conjuncts(type);
  for (Concept& part : parts) {
    if (part == nominal(individual)) {
      part = Term::thing();
    } else if (!is_statement(part)) {
      part = holds_of(individual, part);
    }
  }
  return conjunction(std::move(parts));
}

// ∃r.(C ⊓ S) is ∃r.C ⊓ S for a statement S, and ∃r.({b} ⊓ C) is ∃r.{b} ⊓ C(b).
Concept with_successor(Role role, Concept type) {
  Terms local = conjuncts(type);
  if (const auto named = ranges::find_if(local, is_nominal); named != local.end()) {
    return conjunction(
        {role == Term::universal_role() ? Term::thing() : some(role, *named), said_of((*named)[0], type)});
  }
  const auto statements =
      std::stable_partition(local.begin(), local.end(), [](Concept c) { return !is_statement(c); });
  Terms parts(statements, local.end());
  local.erase(statements, local.end());
  parts.push_back(some(role, conjunction(std::move(local))));
  return conjunction(std::move(parts));
}

// The outermost statements inside the term that have no free variable, up to one more than can be pulled out.
void find_statements(Term term, TermSet& seen, Terms& found) {
  for (const Term operand : term.operands()) {
    if (found.size() > tuning::most_statements_pulled_out) return;
    if (!operand.has(HasUniversalRole) || !seen.insert(operand).second) continue;
    if (is_statement(operand) && free_variables(operand).empty()) {
      found.push_back(operand);
    } else {
      find_statements(operand, seen, found);
    }
  }
}

class Splitter {
 public:
  Splitter(Identities identities, const Budget& budget) : identities_(identities), budget_(budget) {}

  Terms split(Concept c) {
    if (c.height() < 2 && !c.is(Kind::ObjectUnionOf)) return c == Term::nothing() ? Terms() : Terms{c};
    if (const auto found = known_.find(c); found != known_.end()) return found->second;
    budget_.check();
    Terms cases = compute(c);
    std::erase(cases, Term::nothing());
    sort_unique(cases);
    return known_[c] = std::move(cases);
  }

 private:
  Terms compute(Concept c) {
    if (const auto assertion = as_assertion(c)) {
      return each(assertion->type, [&](Concept type) { return said_of(assertion->individual, type); });
    }
    switch (c.kind()) {
      case Kind::ObjectUnionOf: return sum(c);
      case Kind::ObjectIntersectionOf: return product(c);
      case Kind::ObjectSomeValuesFrom:
        return each(c[1], [&](Concept type) { return with_successor(c[0], type); });
      default: return by_statements(c);
    }
  }

  template <typename Wrap>
  Terms each(Concept c, Wrap wrap) {
    Terms cases = split(c);
    for (Concept& one : cases) one = wrap(one);
    return cases;
  }

  Terms sum(Concept c) {
    Terms cases;
    for (const Concept part : c.operands()) {
      const Terms more = split(part);
      if (more.size() > 1 && cases.size() + more.size() > tuning::most_cases_of_a_hypothesis) {
        cases.push_back(part);
      } else {
        cases.insert(cases.end(), more.begin(), more.end());
      }
    }
    return cases;
  }

  Terms product(Concept c) {
    Terms fixed;
    std::vector<Terms> choices;
    std::size_t count = 1;
    std::size_t largest = 1;
    for (const Concept part : c.operands()) {
      Terms cases = split(part);
      if (cases.empty()) return {};
      count = std::min(count * cases.size(),
                       tuning::most_cases_of_a_hypothesis * tuning::most_cases_of_a_hypothesis);
      largest = std::max(largest, cases.size());
      if (cases.size() == 1) {
        fixed.push_back(cases.front());
      } else {
        choices.push_back(std::move(cases));
      }
    }
    if (count > std::max(largest, tuning::most_cases_of_a_conjunction)) return {c};
    Terms cases{conjunction(std::move(fixed))};
    for (const Terms& choice : choices) {
      Terms longer;
      for (const Concept start : cases) {
        for (const Concept part : choice) longer.push_back(conjunction({start, part}));
        budget_.check();
      }
      cases = std::move(longer);
    }
    if (identities_ == Identities::Drop) {
      std::erase_if(cases, [](Concept one) {
        return one.is(Kind::ObjectIntersectionOf) && ranges::count_if(one.operands(), is_nominal) > 1;
      });
    }
    return cases;
  }

  // C is C[Nothing] ⊔ (S ⊓ C[Thing]) for a statement S inside it, which occurs only positively.
  Terms by_statements(Concept c) {
    if (is_statement(c) && c[1].is(Kind::ObjectIntersectionOf)) {
      Terms parts = conjuncts(c[1]);
      for (Concept& part : parts) part = everywhere(part);
      return split(conjunction(std::move(parts)));
    }
    TermSet seen;
    Terms inside;
    if (c.is(Kind::ObjectAllValuesFrom) || is_fixpoint(c.kind())) find_statements(c, seen, inside);
    if (inside.empty() || inside.size() > tuning::most_statements_pulled_out || c.has(HasCounting))
      return {c};
    const Concept pulled = inside.front();
    return split(disjunction({substitute(c, pulled, Term::nothing()),
                              conjunction({pulled, substitute(c, pulled, Term::thing())})}));
  }

  Identities identities_;
  const Budget& budget_;
  TermMap<Terms> known_;
};

}  // namespace

Terms cases_of(Concept hypothesis, Identities identities, const Budget& budget) {
  return Splitter(identities, budget).split(hypothesis);
}

}  // namespace surmise
