// --pick: one explanation as an ontology to merge or import.
#pragma once

#include "abduce/unfolding.hpp"
#include "cli/session.hpp"
#include "owl/ontology.hpp"
#include "report/findings.hpp"

namespace surmise::cli {

class Pick {
 public:
  void declare(Flags& flags);
  void check(const Session& session) const;  // throws UsageError
  [[nodiscard]] bool given() const { return number_ > 0; }

  // The patch takes the place of the report in the -o file, and the report goes to standard output.
  void write(const Findings& findings, const Ontology& source, Session& session) const;

 private:
  [[nodiscard]] const Terms& chosen(const Answer& answer) const;

  std::size_t number_ = 0;
  unsigned depth_ = usual_depth;
};

}  // namespace surmise::cli
