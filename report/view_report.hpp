// A view of an ontology for people, for programs, and as an ontology of its own.
#pragma once

#include "interpolate/view.hpp"
#include "owl/ontology.hpp"
#include "report/document.hpp"
#include "report/json.hpp"

namespace surmise {

struct ViewReport {
  [[nodiscard]] bool has_axioms() const { return view.status != ViewStatus::Inconsistent && !view.limit; }
  [[nodiscard]] bool is_exact() const { return view.is_exact() && !depth; }

  Terms forgotten;
  View view;
  Terms axioms;                   // the view's, sorted
  Terms helpers;                  // the classes in them that stand for fixpoints and repeated parts
  std::optional<unsigned> depth;  // how often fixpoints were unfolded, if there were any to unfold
};

std::string_view word(ViewStatus status);

// One line of counts.
std::string view_summary(const ViewReport& report);

// What the view lacks, a line each.
std::vector<Line> view_caveats(const ViewReport& report);

// Lists the new axioms, and with `list_left_out` those that may have lost consequences.
Block view_document(const ViewReport& report, bool list_left_out);

void write_view(Json& out, const ViewReport& report, const Names& names);

// The unchanged axioms and then the new ones, each in alphabetical order.
Terms listed_axioms(const ViewReport& report);

// `source` with the view's axioms, and without the declarations and annotations of the forgotten names.
Ontology view_ontology(const ViewReport& report, const Ontology& source);

}  // namespace surmise
