// The rules of the calculus (Del-Pinto 2022, figure 7.3). In each, `rest` is the φ of the first premise.
//
// A role assertion of the ontology is a unit clause, so the rules take it as an edge. Where the published
// rule has a second premise χ ∨ Qr.D, the conclusion here has ¬Qr.D in place of χ, and resolution brings in
// the χ of every such premise afterwards.
#pragma once

#include <optional>

#include "calculus/clause_space.hpp"

namespace surmise {

// φ ∨ A(t)    χ ∨ ¬A(u)
// ─────────────────────
//       (φ ∨ χ)σ
Clause resolution(const Clause& clause, const Clause& partner);
Clause resolution(ClauseSpace& space, Clause rest, const Formula& partner, Term pivot, Individual at);

// r(a,b)    φ ∨ ¬r(a,b)
// ─────────────────────      ¬r(a,b) is ∀r.¬{b}(a). An edge to another individual gives nothing.
//           φ
std::optional<Clause> role_resolution(Clause rest, Individual denied, Individual target);

// φ ∨ Qr.D1(t)    Q'r.D2(t)
// ─────────────────────────      One of Q and Q' is ∀, and Q'' is the other.
// φ ∨ ¬Q'r.D2(t) ∨ Q''r.D12(t)
Clause role_propagation(ClauseSpace& space, Clause rest, Term partner, const Restriction& combined,
                        Individual at);

// φ ∨ ∀r.D(a)    r(a,b)    ¬D(x) ∨ χ
// ──────────────────────────────────
//              φ ∨ χ(b)
Clause role_instantiation(ClauseSpace& space, Clause rest, const Formula& of_filler, Individual target);

// φ ∨ ¬D(b)    ∀r.D(a)      The conclusion's ¬r(a,b) is resolved at once with the edge from `source`, and
// ────────────────────      `rest` is φ: what remains of a clause of D after resolution.
// φ ∨ ¬∀r.D(a) ∨ ¬r(a,b)
Clause negative_role(ClauseSpace& space, Clause rest, Term universal, Individual source);

// The same for every a that is not known to have an edge to b, by the twin of D: φ ∨ ∀r⁻.¬∀r.D(b).
Clause negative_role_for_all(ClauseSpace& space, Clause rest, Term twin, Individual at);

// φ ∨ ∃r.D(t)
// ───────────      r is forgotten, and `meaning` stands for D.
// φ ∨ ∃∇.D(t)
Clause universal_role_introduction(Clause rest, Concept meaning);

// φ ∨ ∃∇.D(t)    ¬D(x)
// ────────────────────      Nothing if D is not empty.
//          φ
std::optional<Clause> universal_role_elimination(Clause rest, Concept meaning);

}  // namespace surmise
