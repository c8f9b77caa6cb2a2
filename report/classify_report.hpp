// The answer of `surmise classify`.
#pragma once

#include "reason/classification.hpp"
#include "report/document.hpp"
#include "report/json.hpp"

namespace surmise {

struct ClassifyReport {
  const Ontology& ontology;
  Classification result;
  bool list_left_out = false;

  [[nodiscard]] std::string_view status() const {
    return result.inconsistent ? "inconsistent" : "classified";
  }
};

// The fields after "status".
void write_classification(Json& out, const ClassifyReport& report, const Names& names);

// A summary, with the start of each long list.
Block classification_document(const ClassifyReport& report);

// The hierarchy as axioms: the direct links, the equivalences, and each empty name under Nothing or the empty
// property.
Terms inferred_axioms(const Classification& result);

}  // namespace surmise
