// From a request to its findings: the steps that the program and the library share.
#pragma once

#include "abduce/abducer.hpp"
#include "owl/names.hpp"
#include "report/findings.hpp"

namespace surmise {

class Inquiry {
 public:
  // The ontology must outlive this.
  Inquiry(const Ontology& ontology, Logic logic);

  // Fills in `request.question.forgotten` from `choice` and `named`. A limit is reported in the findings.
  Findings ask(Request request, const Budget& budget);

 private:
  void settle_signature(Request& request) const;

  const Ontology& ontology_;
  Logic logic_;
  Abducer abducer_;
  ReasonFinder reasons_;
};

}  // namespace surmise
