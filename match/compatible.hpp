// The search for parts that do a job and are still compatible with something.
//
// Such parts hold of one individual, and all the others that hold of it may be added to them. So the search
// is for that individual: it goes through cases, each a formula that the individual satisfies.
#pragma once

#include "match/subsets.hpp"

namespace surmise::match {

// What a set of parts is sought for.
struct Job {
  Suffices suffices;
  // Takes what is known of the individual, and parts that suffice but conflict with that as a whole. Gives
  // further cases, one of which it must be in if some of the parts are to suffice.
  std::function<Formulas(const Formulas& known, const Formulas& parts)> cases;
};

// Its cases are that one or another of some conflicting parts fails.
Job any_job(Suffices suffices, Tableau& tableau);

// To entail the goals, together with what is given. Both must outlive the result.
Job entailing(const Formulas& given, const Formulas& goals, Workspace& workspace);

// A subset of `parts` that does the job and is satisfiable together with `context`, if there is one.
std::optional<Formulas> compatible_subset(Formula context, Formulas parts, const Job& job, Tableau& tableau);

// An irreducible set of candidates that does the job and follows from `start`, while no strictly weaker one
// does it.
Formulas weakest(const Formulas& start, Formulas candidates, const Job& job, Tableau& tableau);

}  // namespace surmise::match
