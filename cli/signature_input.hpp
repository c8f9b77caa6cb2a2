// A set of names given by three flags, such as --forget, --forget-file and --forget-branch.
#pragma once

#include "cli/ontology_input.hpp"

namespace surmise::cli {

class SignatureInput {
 public:
  // `flag` is the first of the three, and `help` says what it does to one name.
  void declare(Flags& flags, const std::string& flag, const char* help);

  [[nodiscard]] bool given() const { return !terms_.empty() || !files_.empty() || !branches_.empty(); }

  // Classes and object properties, sorted. An empty file gives none.
  [[nodiscard]] Terms read(OntologyInput& input, Session& session) const;

 private:
  std::vector<std::string> terms_;
  std::vector<std::string> files_;
  std::vector<std::string> branches_;
};

}  // namespace surmise::cli
