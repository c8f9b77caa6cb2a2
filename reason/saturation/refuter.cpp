#include "reason/saturation/refuter.hpp"

namespace surmise::reason::saturation {

bool Refuter::prepare(std::span<const Concept> query, const Budget& budget) {
  for (const Atom atom : required_classes(query, saturation_.rules())) saturation_.demand(atom);
  saturation_.run(budget);
  return saturation_.clashes().empty();
}

Verdict Refuter::solve(std::span<const Concept> query, const Budget& budget) {
  if (!prepare(query, budget)) {
    Proof proof(saturation_);
    proof.add_instance(saturation_.clashes().front());
    proof.add_fact(saturation_.clashes().front(), bottom);
    return {Truth::False, proof.finish(budget).sources};
  }
  const std::vector<ContextId>& changed = saturation_.graph().changed();
  if (saturation_.has_doubts() && inspected_ && *inspected_ < changed.size()) {
    inspected_ = Inspector(saturation_).are_sufficient(std::span(changed).subspan(*inspected_), budget)
                     ? std::optional(changed.size())
                     : std::nullopt;
  }
  const std::uint64_t start = saturation_.steps();
  const Layer layer(saturation_);
  Penalties none;
  Verdict verdict = Search(saturation_, inspected_, none, budget).run(query, ~std::uint64_t{0});
  query_steps_ += saturation_.steps() - start;
  return verdict;
}

Truth holds_by_label(Concept expression, const Verdict& verdict, const Rulebook& rules) {
  const auto truth = [](bool value) { return value ? Truth::True : Truth::False; };
  switch (expression.kind()) {
    case Kind::Thing: return Truth::True;
    case Kind::Nothing: return Truth::False;
    case Kind::Class:
      return truth(std::count(verdict.classes.begin(), verdict.classes.end(), expression) > 0);
    case Kind::ObjectComplementOf: {
      const Truth inner = holds_by_label(expression[0], verdict, rules);
      return inner == Truth::Unknown ? inner : truth(inner == Truth::False);
    }
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf: {
      if (!can_be_sought(expression)) return Truth::Unknown;
      const Truth decisive = truth(expression.is(Kind::ObjectUnionOf));
      Truth result = truth(expression.is(Kind::ObjectIntersectionOf));
      for (const Concept part : expression.operands()) {
        const Truth one = holds_by_label(part, verdict, rules);
        if (one == decisive) return one;
        if (one == Truth::Unknown) result = one;
      }
      return result;
    }
    default: break;
  }
  // A guard that is there may be a guess.
  const Atom guard = rules.find(expression, Rulebook::Use::Sought);
  const bool lacks_guard =
      guard != no_atom && std::count(verdict.label.begin(), verdict.label.end(), guard) == 0;
  return lacks_guard ? Truth::False : Truth::Unknown;
}

}  // namespace surmise::reason::saturation
