#include "report/trace_report.hpp"

#include "abduce/trace.hpp"
#include "filter/statements.hpp"
#include "logic/concepts.hpp"
#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

std::string_view label(Rule rule) {
  switch (rule) {
    case Rule::Ontology: return "ontology";
    case Rule::CounterExample: return "negated observation";
    case Rule::Definer: return "definer";
    case Rule::Resolution: return "Resolution";
    case Rule::RolePropagation: return "Role Propagation";
    case Rule::RoleInstantiation: return "Role Instantiation";
    case Rule::RoleResolution: return "Rr";
    case Rule::NegativeRole: return "R∀-2";
    case Rule::UniversalRoleIntroduction: return "R∇";
    case Rule::UniversalRoleElimination: return "R∃";
    case Rule::DefinerElimination: return "Definer Elimination";
    case Rule::Ackermann: return "Ackermann";
    case Rule::Bundling: return "Bundling";
    case Rule::Splitting: return "Splitting";
    case Rule::Reasoner: break;
  }
  return "Reasoner";
}

// Shared parts can make a term far too long to write out.
std::string abridged(Concept expression, const Names& names) {
  return expression.size() <= tuning::longest_literal_shown
             ? render(expression, names)
             : concat("… ", std::to_string(expression.size()), " symbols …");
}

std::string literal_text(Concept literal, Individual at, const Names& names) {
  if (const auto about = as_assertion(literal)) return literal_text(about->type, about->individual, names);
  if (is_negative(literal)) return "¬" + literal_text(literal[0], at, names);
  const std::string text = abridged(literal, names);
  return concat(is_atom(literal.kind()) ? text : '(' + text + ')', "(", at ? names.display(at) : "x", ")");
}

// Within the context of a definer, the annotation would stand on every clause.
std::string clause_text(const Derivation::Step& step, const Names& names) {
  std::vector<std::string> literals;
  if (step.definer) {
    literals.push_back(concat("¬", render(step.definer, names), "(x)"));
  } else if (step.is_annotated) {
    literals.emplace_back("ℓ");
  }
  for (const auto& [literal, at] : step.literals) literals.push_back(literal_text(literal, at, names));
  return literals.empty() ? "⊥" : join(literals, " ∨ ");
}

// A clause of the ontology is listed only if something follows from it.
std::string derivation_text(const Derivation& derivation, const Names& names) {
  const std::vector<Derivation::Step>& steps = derivation.steps();
  std::vector<bool> is_used(steps.size() + 1);
  for (const Derivation::Step& step : steps) {
    for (const StepId premise : step.premises) is_used[premise] = true;
  }
  std::string text;
  std::vector<std::string> numbers(steps.size() + 1);
  std::size_t listed = 0;
  for (StepId id = 1; id <= steps.size(); ++id) {
    const Derivation::Step& step = steps[id - 1];
    if (step.rule == Rule::Ontology && !is_used[id]) continue;
    numbers[id] = std::to_string(++listed);
    std::string line = concat("  ", numbers[id], ") ", clause_text(step, names));
    line.append(tuning::column_of_rules - std::min(tuning::column_of_rules - 2, count_characters(line)), ' ');
    std::vector<std::string> premises;
    for (const StepId premise : step.premises) premises.push_back(numbers[premise]);
    text += concat(line, label(step.rule), premises.empty() ? "" : '(' + join(premises, ", ") + ')', "\n");
  }
  return text;
}

}  // namespace

std::string trace_text(const Answer& answer, const Names& names) {
  std::vector<std::string> parts;
  for (const std::shared_ptr<const Trace>& trace : answer.traces) {
    const auto& [type, individual] = trace->goal.counterexample;
    std::vector<std::string> kept;
    for (const Concept part : trace->kept ? conjuncts(trace->kept) : Terms())
      kept.push_back(literal_text(part, individual, names));
    const std::string result = "Over the kept names: " + (kept.empty() ? "⊤" : join(kept, " ∧ "));
    parts.push_back(concat("Counter-example: ", literal_text(type, individual, names), "\n",
                           derivation_text(trace->derivation, names),
                           trace->kept ? result : "Forgetting did not finish.", "\n"));
  }
  return parts.empty() ? "The question was settled without forgetting.\n" : join(parts, "\n");
}

}  // namespace surmise
