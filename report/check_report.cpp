#include "report/check_report.hpp"

#include <nlohmann/json.hpp>

#include "owl/text.hpp"
#include "report/answer_document.hpp"
#include "report/violation_report.hpp"

namespace surmise {
namespace {

const char* headline(const Verdicts& result) {
  switch (result.verdict) {
    case Verdict::Consistent: return "The ontology is consistent.";
    case Verdict::Inconsistent: return "The ontology is inconsistent.";
    case Verdict::Entailed:
      return result.inconsistent ? "Entailed, but only because the ontology is inconsistent." : "Entailed.";
    case Verdict::NotEntailed: return "Not entailed.";
    case Verdict::Unknown: break;
  }
  return "Unknown: what the reasoner cannot use might change the verdict.";
}

void describe_argument(Block& parent, const Terms& steps, const Terms& concluded) {
  Block& argument =
      parent.add({steps.empty() ? "This holds in every ontology." : "Because:"}, Block::Style::Argument);
  argument.add_each(steps);
  argument.concluded = concluded;
}

void describe_claim(Block& parent, const CheckedClaim& claim) {
  Block& item = parent.add(Line{concat(status_word(verdict_of(claim)), ": ")} + in_a_row(claim.axioms));
  if (claim.why) describe_argument(item, *claim.why, claim.axioms);
}

}  // namespace

Verdict verdict_of(const CheckedClaim& claim) {
  if (claim.entailed == Truth::Unknown) return Verdict::Unknown;
  return claim.entailed == Truth::True ? Verdict::Entailed : Verdict::NotEntailed;
}

std::string_view status_word(Verdict verdict) {
  constexpr std::array words{"consistent", "inconsistent", "entailed", "not-entailed", "unknown"};
  return words.at(static_cast<std::size_t>(verdict));
}

void write_check(Json& out, const Verdicts& result, const Names& names) {
  out["inconsistent"] = result.inconsistent;
  if (result.why) out["why"] = json_terms(*result.why, names);
  out["claims"] = json_array(result.claims, [&](const CheckedClaim& claim) {
    Json one = json_object(3);
    one["axioms"] = json_terms(claim.axioms, names);
    one["status"] = status_word(verdict_of(claim));
    if (claim.why) one["why"] = json_terms(*claim.why, names);
    return one;
  });
  out["left_out"] = result.left_out.size();
  out["left_out_axioms"] = json_terms(result.left_out, names);
  out["violations"] = json_violations(result.violations, names);
  out["opaque"] = result.opaque.size();
  out["may_matter"] = json_terms(result.may_matter, names);
}

Block check_document(const Verdicts& result, bool list_left_out) {
  Block root{Block::Style::Section};
  Block& answer = root.add({headline(result)});
  if (result.why) describe_argument(answer, *result.why, {});
  for (const CheckedClaim& claim : result.claims) describe_claim(answer, claim);
  describe_kinds(root, "These may matter: ", result.may_matter, list_left_out);
  if (!result.may_matter.empty()) return root;
  describe_kinds(root, "Not used in full: ", result.left_out, list_left_out);
  describe_kinds(root, "Used with data restrictions as opaque classes: ", result.opaque, list_left_out);
  return root;
}

}  // namespace surmise
