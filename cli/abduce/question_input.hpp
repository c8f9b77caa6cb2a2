// The flags that put one question. Each is also a field of a line of --batch.
#pragma once

#include "cli/abduce/hitting_set_input.hpp"
#include "cli/signature_input.hpp"
#include "report/findings.hpp"

namespace surmise::cli {

class QuestionInput {
 public:
  void declare(Flags& flags);

  // Throws UsageError for flags that are missing or do not go together.
  void check() const;

  // Throws InputError for an axiom, a name or a file that cannot be used.
  [[nodiscard]] Request read(OntologyInput& input, Session& session) const;

 private:
  [[nodiscard]] Terms read_observation(OntologyInput& input, Session& session,
                                       std::vector<LastOperand>& last_operands) const;

  Request request_;  // what needs no ontology to be read
  std::vector<std::string> observed_;
  std::vector<std::string> observation_files_;
  SignatureInput forget_;
  SignatureInput abducibles_;
  std::vector<std::string> unwanted_;
  std::vector<std::string> preferred_;
  std::string weights_file_;
  HittingSetInput hitting_sets_;
};

}  // namespace surmise::cli
