// Single edits: simple axioms, each of which alone makes the observation follow.
#pragma once

#include <optional>

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

enum class Profile : std::uint8_t { Dl, El };

struct EditQuestion {
  Terms observation;
  Terms forbidden;  // names that no edit may use
  Terms unwanted;   // axioms that no edit may entail
  Profile profile = Profile::Dl;
  std::size_t most = 0;
};

// It is proved to be sufficient, and unless the list is `unchecked` to leave the ontology consistent.
struct Edit {
  Axiom axiom;
  Terms emptied;          // named classes that it makes unsatisfiable
  bool coherent = false;  // proved to make none so
};

// How much of one definition of a class is inferred for the subject of the observation.
struct DefinitionCheck {
  Concept subject;
  Concept defined;
  Terms inferred;
  Terms missing;
};

struct Edits {
  static constexpr std::size_t usual_count = 20;

  std::vector<DefinitionCheck> definitions;
  std::vector<Edit> list;  // likeliest first, and those that empty a class last
  std::optional<Limit> limit;
  bool unchecked = false;  // only the saturation has looked for a contradiction or an unwanted axiom in some
  bool cut_short = false;  // the steps ran out: an edit may be missing, or a part wrongly listed as missing
};

}  // namespace surmise
