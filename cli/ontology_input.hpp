// The ONTOLOGY argument, with the flags that say how to read it.
#pragma once

#include "cli/session.hpp"
#include "owl/load.hpp"
#include "owl/names.hpp"
#include "reason/violations.hpp"

namespace surmise::cli {

constexpr const char* patience_help =
    "Give up on a check after this many steps of the reasoner, and say so. Default: 3000000; 0 for never.";

class OntologyInput {
 public:
  void declare(Flags& flags);

  // Reads the ontology and passes its warnings on. Once all other input is read too, the command should
  // call Session::input_is_read.
  void load(Session& session, bool all_annotations = false);

  // For a command that reasons: warns of the axioms that OWL 2 DL forbids, and returns them.
  std::vector<Violation> warn_of_violations(Session& session);

  // Reads a second file, such as the observations, and makes its names known.
  Ontology load_another(const std::string& path, Session& session);

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] Ontology& ontology() { return ontology_; }
  [[nodiscard]] Names& names() { return names_; }

 private:
  std::string path_;
  std::vector<std::string> prefixes_;
  LoadOptions options_;
  Ontology ontology_;
  Names names_;
};

}  // namespace surmise::cli
