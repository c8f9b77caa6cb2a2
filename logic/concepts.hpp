// Class expressions in negation normal form (NNF).
//
// In NNF a complement stands only before a class, a nominal with one individual, Self or a data restriction.
// There is no HasValue, exact cardinality, `min 0`, `min 1` or `max 0`. Given operands in NNF, the
// constructors here give NNF, flattened and with Thing and Nothing folded away.
#pragma once

#include <optional>

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

Concept conjunction(Terms conjuncts);
Concept disjunction(Terms disjuncts);
Concept some(Role role, Concept filler);
Concept only(Role role, Concept filler);
Concept at_least(Term number, Role role, Concept filler);
Concept at_most(Term number, Role role, Concept filler);
Concept nominal(Individual individual);
Role inverse(Role role);

// Binds `variable`, under a name that depends only on the body. Without an occurrence it is the body.
Concept fixpoint(Kind kind, Term variable, Concept body);

// The body with `inner` for the variable. `unfold(f, f)` is equivalent to f.
Concept unfold(Concept fixpoint, Concept inner);

// Replaces each fixpoint by `depth` unfoldings: a least one by something stronger, a greatest by a weaker.
Term unfold_all(Term term, unsigned depth);

// The same for the least fixpoints alone, so that the result is stronger. Throws LimitReached.
Term unfold_least(Term term, unsigned depth, const Budget& budget);

// Any class expression in NNF.
Concept nnf(Concept expression);

// The complement of any class expression, in NNF. A variable stands for its own complement, since
// complementing its fixpoint complements it a second time.
Concept negation(Concept expression);

// The operands of an intersection or union; none for its neutral element; else the concept itself.
Terms conjuncts(Concept expression);
Terms disjuncts(Concept expression);

// The term's construct over other operands, through the constructors above where one applies.
Term rebuild(Term term, Terms operands);

// Replaces every free occurrence of `from`, and simplifies as the constructors do.
Term substitute(Term term, Term from, Term to);

// A class that no ontology has, since its name is no IRI. It stands for a variable or a term in a question to
// the reasoner.
Concept helper_class(std::string_view name);
// Whether the term has such a class, property or individual.
bool has_helper(Term term);

Term number(std::uint64_t value);
std::optional<std::uint64_t> value_of(Term number);  // none if it does not fit

}  // namespace surmise
