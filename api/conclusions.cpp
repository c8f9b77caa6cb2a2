#include "api/conclusions.hpp"

#include <algorithm>

#include "abduce/question.hpp"
#include "logic/axioms.hpp"
#include "logic/error.hpp"
#include "owl/manchester.hpp"

namespace surmise {
namespace {

// The longest end of the text that is one of the axiom's operands, or no term.
Concept last_operand(Axiom axiom, std::string_view text, const Names& names) {
  const auto operands = axiom.operands();
  for (std::size_t gap = text.find_first_of(" \t\n,"); gap != std::string_view::npos;
       gap = text.find_first_of(" \t\n,", gap + 1)) {
    try {
      const Concept end = parse_concept(text.substr(gap + 1), names, {.new_names = true});
      if (std::find(operands.begin(), operands.end(), end) != operands.end()) return end;
    } catch (const InputError&) {  // this end of the text is no class expression
    }
  }
  return {};
}

}  // namespace

Terms concluded_names(Terms observation, const std::vector<std::string>& texts, const Names& names) {
  constexpr std::size_t longest_searched = 10'000;
  const std::span<Axiom> parsed = std::span(observation).last(texts.size());
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const bool unordered = parsed[i].is(Kind::EquivalentClasses) || parsed[i].is(Kind::DisjointClasses);
    if (!unordered || texts[i].size() > longest_searched) continue;
    const Concept last = last_operand(parsed[i], texts[i], names);
    if (last) parsed[i] = subclass_of(Term::make(Kind::ObjectUnionOf, parsed[i].operands()), last);
  }
  return default_signature(observation);
}

}  // namespace surmise
