#include "generate/background.hpp"

#include "logic/axioms.hpp"
#include "logic/signature.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

Terms alc_part(std::span<const Axiom> ontology) {
  Terms part;
  for (const Axiom original : ontology) {
    const Axiom axiom = rewritten(original);
    if (use_of(axiom) != Use::Alc) continue;
    for (const Axiom plain : axiom.is(Kind::DisjointUnion) ? inclusions(axiom) : Terms{axiom})
      part.push_back(plain);
  }
  sort_unique(part);
  return part;
}

Terms expressions_in(const Terms& axioms) {
  Terms found;
  for (const Axiom axiom : axioms)
    found.insert(found.end(), axiom.operands().begin(), axiom.operands().end());
  sort_unique(found);
  std::erase_if(found, [](Term term) {
    return is_atom(term.kind()) ? !term.is(Kind::Class) : atoms_of({&term, 1}, Kind::Class).empty();
  });
  return found;
}

}  // namespace

Background::Background(std::span<const Axiom> ontology)
    : axioms(alc_part(ontology)),
      tbox(axioms),
      classes(atoms_of(axioms, Kind::Class)),
      properties(atoms_of(axioms, Kind::ObjectProperty)),
      individuals(atoms_of(axioms, Kind::NamedIndividual)),
      expressions(expressions_in(axioms)) {
  std::erase_if(tbox, is_assertion);
}

}  // namespace surmise
