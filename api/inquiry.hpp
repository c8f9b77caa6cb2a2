// From a request to its findings: the steps that the program and the library share.
#pragma once

#include "abduce/abducer.hpp"
#include "owl/names.hpp"
#include "repair/editor.hpp"
#include "report/findings.hpp"

namespace surmise {

class Inquiry {
 public:
  // The ontology and the names must outlive this.
  Inquiry(const Ontology& ontology, const Names& names, Logic logic);

  // Fills in `request.question.forgotten` from `choice` and `named`. A limit is reported in the findings.
  Findings ask(Request request, const Budget& budget);

  // Single edits for a request that was asked before, and that the ontology leaves open.
  Edits suggest_edits(const Request& request, const Budget& budget);

 private:
  static Budget budget_for_abduction(const Request& request, const Budget& budget);
  Reasons reasons_for(const Findings& findings, const Budget& budget) const;
  void go_further(Findings& findings, const Budget& budget);
  void settle_signature(Request& request) const;

  const Ontology& ontology_;
  const Names& names_;
  Logic logic_;
  Abducer abducer_;
  std::optional<Editor> editor_;
};

}  // namespace surmise
