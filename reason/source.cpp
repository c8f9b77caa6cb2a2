#include "reason/source.hpp"

#include "logic/lists.hpp"
#include "reason/data/lemmas.hpp"
#include "reason/roles/restrictions.hpp"

namespace surmise::reason {

Source::Source(std::span<const Axiom> given, const Budget& budget)
    : box(read_role_box(given, budget)),
      lemmas(data_lemmas(given, budget)),
      axioms(joined(given, lemmas)),
      left_out(unenforced(given, box, budget)) {}

}  // namespace surmise::reason
