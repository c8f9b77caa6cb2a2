// --pick: one explanation or edit as an ontology to merge or import.
#pragma once

#include "abduce/unfolding.hpp"
#include "api/patch.hpp"
#include "cli/session.hpp"
#include "report/findings.hpp"

namespace surmise::cli {

// In the syntax that the ending of the path asks for.
void write_patch(const Patch& patch, const std::string& path, Session& session);

// Numbered from 1. Throws InputError or LimitReached if the list is too short.
Axiom chosen_edit(const Edits& edits, std::size_t number);

class Pick {
 public:
  void declare(Flags& flags);
  void check(const Session& session) const;  // throws UsageError
  [[nodiscard]] bool given() const { return number_ > 0; }
  [[nodiscard]] bool takes_edit() const { return takes_edit_; }

  // The patch takes the place of the report in the -o file, and the report goes to standard output.
  void write(const Findings& findings, const Ontology& source, Session& session) const;

 private:
  [[nodiscard]] Terms chosen(const Findings& findings) const;

  std::size_t number_ = 0;
  bool takes_edit_ = false;
  unsigned depth_ = usual_depth;
};

}  // namespace surmise::cli
