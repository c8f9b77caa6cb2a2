// From a question in terms to its findings. It chooses among the methods, and adds reasons, edits and
// refinements.
#pragma once

#include "abduce/abducer.hpp"
#include "hitting_set/options.hpp"
#include "owl/names.hpp"
#include "repair/editor.hpp"
#include "report/findings.hpp"

namespace surmise::api {

// A request for abduction, with its names and files read.
struct Plan : Asked {
  bool why = false;
  hitting_set::Options hitting_sets;
  bool for_people = false;           // the report is not JSON
  std::optional<std::size_t> edits;  // how many single edits; none for some wherever they serve
  Profile profile = Profile::Dl;
  RefinementBounds refine;
};

// What all inquiries into one ontology under one logic share. The ontology and the names must outlive this.
class Indexes {
 public:
  Indexes(const Ontology& source, const Names& names, Logic logic)
      : ontology(source), abduction(source.axioms, logic), names_(names) {}

  [[nodiscard]] const Editor& editor(const Budget& budget) const;

  const Ontology& ontology;
  const AbductionIndex abduction;

 private:
  const Names& names_;
  Lazy<Editor> editor_;
};

// One thread uses it at a time.
class Inquiry {
 public:
  explicit Inquiry(const Indexes& indexes) : indexes_(indexes), abducer_(indexes.abduction) {}

  // Works out the forgotten names from `choice` and `named`. A limit is reported in the findings.
  Findings ask(Plan plan, const Budget& budget);

  // Single edits for what was last asked, which the ontology leaves open.
  Edits suggest_edits(const Plan& plan, const Budget& budget);

 private:
  Answer find_explanations(const Plan& plan, const Budget& budget);
  [[nodiscard]] Reasons reasons_for(const Plan& plan, const Answer& answer, const Budget& budget) const;

  const Indexes& indexes_;
  Abducer abducer_;
};

}  // namespace surmise::api
