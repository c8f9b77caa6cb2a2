#include "report/violation_report.hpp"

#include <nlohmann/json.hpp>

#include <set>

#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

std::string warning(const Violation& violation, const Names& names) {
  std::vector<std::string> cause;
  for (const Axiom axiom : violation.cause) cause.push_back(render(axiom, names));
  const std::string axiom = render(violation.axiom, names);
  const std::string property = render(violation.property, names);
  const std::string why = violation.kind == Violation::NotSimple
                              ? concat(property, " is not simple, by ", join(cause, "; "))
                              : concat("the chains are not regular, since this one builds ", property,
                                       " on itself", cause.empty() ? "" : " through ", join(cause, "; "));
  return concat("OWL 2 DL forbids \"", axiom, "\": ", why,
                ". What is derived from it is right, but may not be all");
}

}  // namespace

std::vector<std::string> violation_warnings(std::span<const Violation> violations, const Names& names) {
  std::vector<std::string> lines;
  std::set<std::pair<Violation::Kind, Role>> named;
  for (const Violation& one : violations) {
    if (lines.size() < tuning::violations_warned_of && named.emplace(one.kind, one.property).second)
      lines.push_back(warning(one, names));
  }
  if (const std::size_t rest = violations.size() - lines.size(); rest > 0) {
    lines.push_back(concat("OWL 2 DL forbids ", count_of(rest, "more axiom", "more axioms"),
                           "; 'surmise check --format json' lists all"));
  }
  return lines;
}

Json json_violations(std::span<const Violation> violations, const Names& names) {
  return json_array(violations, [&](const Violation& one) {
    Json out = json_object();
    out["kind"] = one.kind == Violation::NotSimple ? "not-simple" : "irregular-chain";
    out["axiom"] = json_term(one.axiom, names);
    out["property"] = json_term(one.property, names);
    out["cause"] = json_terms(one.cause, names);
    return out;
  });
}

}  // namespace surmise
