#include "logic/concepts.hpp"

#include <algorithm>
#include <charconv>

#include "logic/number.hpp"
#include "logic/signature.hpp"
#include "logic/term_map.hpp"
#include "logic/tuning.hpp"

namespace surmise {
namespace {

Concept junction(Kind kind, Concept neutral, Concept absorbing, Terms parts) {
  if (parts.size() == 1) return parts[0];
  Terms flat;
  flat.reserve(parts.size());
  for (const Concept part : parts) {
    if (part == absorbing) return absorbing;
    if (part.is(kind)) {
      flat.insert(flat.end(), part.operands().begin(), part.operands().end());
    } else if (part != neutral) {
      flat.push_back(part);
    }
  }
  sort_unique(flat);
  for (const Concept part : flat) {
    if (part.is(Kind::ObjectComplementOf) && std::binary_search(flat.begin(), flat.end(), part[0]))
      return absorbing;
  }
  if (flat.size() < 2) return flat.empty() ? neutral : flat[0];
  return Term::make(kind, flat);
}

Terms parts_of(Concept expression, Kind kind, Concept neutral) {
  if (expression.is(kind)) return {expression.operands().begin(), expression.operands().end()};
  return expression == neutral ? Terms() : Terms{expression};
}

Term add_one_or_minus_one(Term number, bool add) {
  const Integer result = integer_of(number.text()) + (add ? 1 : -1);
  assert(result >= 0);
  return Term::atom(Kind::Number, result.str());
}

class Normaliser {
 public:
  Concept operator()(Concept expression, bool positive) {
    if (expression.size() < tuning::worth_remembering) return convert(expression, positive);
    TermMap<Concept>& known = positive ? positives_ : negatives_;
    if (const auto found = known.find(expression); found != known.end()) return found->second;
    const Concept result = convert(expression, positive);
    return known[expression] = result;
  }

 private:
  static Concept signed_as(Concept atom, bool positive) {
    return positive ? atom : Term::make(Kind::ObjectComplementOf, {atom});
  }
  static Concept join(bool conjunctive, Terms parts) {
    return conjunctive ? conjunction(std::move(parts)) : disjunction(std::move(parts));
  }
  static Concept quantify(bool existential, Role role, Concept filler) {
    return existential ? some(role, filler) : only(role, filler);
  }
  static Role plain(Role role) { return role.is(Kind::ObjectInverseOf) ? inverse(plain(role[0])) : role; }

  Concept cardinality(Concept c, bool lower_bound, bool positive) {
    const Role role = plain(c[1]);
    const Concept filler = (*this)(c[2], true);
    if (positive) return lower_bound ? at_least(c[0], role, filler) : at_most(c[0], role, filler);
    if (!lower_bound) return at_least(add_one_or_minus_one(c[0], true), role, filler);
    return c[0].text() == "0" ? Term::nothing() : at_most(add_one_or_minus_one(c[0], false), role, filler);
  }

  Concept convert(Concept c, bool positive) {
    Terms parts;
    switch (c.kind()) {
      case Kind::Thing: return positive ? c : Term::nothing();
      case Kind::Nothing: return positive ? c : Term::thing();
      case Kind::Variable: return c;
      case Kind::ObjectComplementOf: return (*this)(c[0], !positive);
      case Kind::ObjectIntersectionOf:
      case Kind::ObjectUnionOf:
        for (const Concept part : c.operands()) parts.push_back((*this)(part, positive));
        return join(c.is(Kind::ObjectIntersectionOf) == positive, std::move(parts));
      case Kind::ObjectOneOf:
        for (const Individual member : c.operands()) parts.push_back(signed_as(nominal(member), positive));
        return join(!positive, std::move(parts));
      case Kind::ObjectSomeValuesFrom:
      case Kind::ObjectAllValuesFrom:
        return quantify(c.is(Kind::ObjectSomeValuesFrom) == positive, plain(c[0]), (*this)(c[1], positive));
      case Kind::ObjectHasValue: return quantify(positive, plain(c[0]), signed_as(nominal(c[1]), positive));
      case Kind::ObjectMinCardinality: return cardinality(c, true, positive);
      case Kind::ObjectMaxCardinality: return cardinality(c, false, positive);
      case Kind::ObjectExactCardinality:
        return join(positive, {cardinality(c, true, positive), cardinality(c, false, positive)});
      case Kind::LeastFixpoint:
      case Kind::GreatestFixpoint:
        return fixpoint(c.is(Kind::LeastFixpoint) == positive ? Kind::LeastFixpoint : Kind::GreatestFixpoint,
                        c[0], (*this)(c[1], positive));
      default: return signed_as(c, positive);
    }
  }

  TermMap<Concept> positives_;
  TermMap<Concept> negatives_;
};

Term substitute(Term term, Term from, Term to, TermMap<Term>& known) {
  if (term == from) return to;
  if (term.height() <= from.height() || (from.has(HasVariable) && !term.has(HasVariable))) return term;
  if (is_fixpoint(term.kind()) && term[0] == from) return term;
  if (const auto found = known.find(term); found != known.end()) return found->second;
  Terms operands;
  for (const Term operand : term.operands()) operands.push_back(substitute(operand, from, to, known));
  const bool unchanged = std::equal(operands.begin(), operands.end(), term.operands().begin());
  const Term result = unchanged ? term : rebuild(term, std::move(operands));
  return known[term] = result;
}

struct Unfolder {
  unsigned depth;
  bool greatest_too;
  const Budget& budget;
  TermMap<Term> known;

  Term operator()(Term term) {
    if (!term.has(HasFixpoint)) return term;
    if (const auto found = known.find(term); found != known.end()) return found->second;
    Term result;
    if (term.is(Kind::LeastFixpoint) || (greatest_too && term.is(Kind::GreatestFixpoint))) {
      const Concept body = (*this)(term[1]);
      result = term.is(Kind::LeastFixpoint) ? Term::nothing() : Term::thing();
      for (unsigned step = 0; step < depth; ++step) {
        budget.check_now();
        result = substitute(body, term[0], result);
      }
    } else {
      Terms operands;
      for (const Term operand : term.operands()) operands.push_back((*this)(operand));
      result = rebuild(term, std::move(operands));
    }
    return known[term] = result;
  }
};

}  // namespace

Concept conjunction(Terms conjuncts) {
  return junction(Kind::ObjectIntersectionOf, Term::thing(), Term::nothing(), std::move(conjuncts));
}

Concept disjunction(Terms disjuncts) {
  return junction(Kind::ObjectUnionOf, Term::nothing(), Term::thing(), std::move(disjuncts));
}

Concept some(Role role, Concept filler) {
  if (filler == Term::nothing() || role == Term::empty_role()) return Term::nothing();
  if (filler == Term::thing() && role == Term::universal_role()) return filler;
  return Term::make(Kind::ObjectSomeValuesFrom, {role, filler});
}

Concept only(Role role, Concept filler) {
  if (filler == Term::thing() || role == Term::empty_role()) return Term::thing();
  if (filler == Term::nothing() && role == Term::universal_role()) return filler;
  return Term::make(Kind::ObjectAllValuesFrom, {role, filler});
}

Concept at_least(Term number, Role role, Concept filler) {
  if (number.text() == "0") return Term::thing();
  if (number.text() == "1" || filler == Term::nothing() || role == Term::empty_role())
    return some(role, filler);
  return Term::make(Kind::ObjectMinCardinality, {number, role, filler});
}

Concept at_most(Term number, Role role, Concept filler) {
  if (number.text() == "0" || filler == Term::nothing() || role == Term::empty_role())
    return only(role, negation(filler));
  return Term::make(Kind::ObjectMaxCardinality, {number, role, filler});
}

Concept nominal(Individual individual) {
  return Term::make(Kind::ObjectOneOf, {individual});
}

Role inverse(Role role) {
  if (role == Term::universal_role() || role == Term::empty_role()) return role;
  return role.is(Kind::ObjectInverseOf) ? role[0] : Term::make(Kind::ObjectInverseOf, {role});
}

Concept fixpoint(Kind kind, Term variable, Concept body) {
  if (body == variable) return kind == Kind::LeastFixpoint ? Term::nothing() : Term::thing();
  if (substitute(body, variable, Term::thing()) == body) return body;
  const Terms taken = atoms_of({&body, 1}, Kind::Variable);
  for (unsigned index = 1;; ++index) {
    const Term name = Term::atom(Kind::Variable, index == 1 ? "X" : "X" + std::to_string(index));
    if (name == variable) return Term::make(kind, {name, body});
    if (!std::binary_search(taken.begin(), taken.end(), name))
      return Term::make(kind, {name, substitute(body, variable, name)});
  }
}

Concept unfold(Concept fixpoint, Concept inner) {
  return substitute(fixpoint[1], fixpoint[0], inner);
}

Term unfold_all(Term term, unsigned depth) {
  return Unfolder{depth, true, Budget()}(term);
}

Term unfold_least(Term term, unsigned depth, const Budget& budget) {
  return Unfolder{depth, false, budget}(term);
}

Concept nnf(Concept expression) {
  return is_atom(expression.kind()) ? expression : Normaliser()(expression, true);
}

Concept negation(Concept expression) {
  return Normaliser()(expression, false);
}

Terms conjuncts(Concept expression) {
  return parts_of(expression, Kind::ObjectIntersectionOf, Term::thing());
}

Terms disjuncts(Concept expression) {
  return parts_of(expression, Kind::ObjectUnionOf, Term::nothing());
}

Term rebuild(Term term, Terms operands) {
  switch (term.kind()) {
    case Kind::ObjectIntersectionOf: return conjunction(std::move(operands));
    case Kind::ObjectUnionOf: return disjunction(std::move(operands));
    case Kind::ObjectComplementOf: return negation(operands[0]);
    case Kind::ObjectInverseOf: return inverse(operands[0]);
    case Kind::ObjectSomeValuesFrom: return some(operands[0], operands[1]);
    case Kind::ObjectAllValuesFrom: return only(operands[0], operands[1]);
    case Kind::ObjectMinCardinality: return at_least(operands[0], operands[1], operands[2]);
    case Kind::ObjectMaxCardinality: return at_most(operands[0], operands[1], operands[2]);
    case Kind::LeastFixpoint:
    case Kind::GreatestFixpoint: return fixpoint(term.kind(), operands[0], operands[1]);
    default: return is_atom(term.kind()) ? term : Term::make(term.kind(), operands);
  }
}

Term substitute(Term term, Term from, Term to) {
  TermMap<Term> known;
  return substitute(term, from, to, known);
}

Concept helper_class(std::string_view name) {
  return Term::atom(Kind::Class, "<helper> " + std::string(name));
}

bool has_helper(Term term) {
  if (is_atom(term.kind())) return term.text().starts_with("<helper> ");
  return std::any_of(term.operands().begin(), term.operands().end(), has_helper);
}

Term number(std::uint64_t value) {
  return Term::atom(Kind::Number, std::to_string(value));
}

std::optional<std::uint64_t> value_of(Term number) {
  std::uint64_t value = 0;
  const std::string_view digits = number.text();
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc())
    return std::nullopt;
  return value;
}

}  // namespace surmise
