// The flags of --method hitting-set.
#pragma once

#include "cli/ontology_input.hpp"
#include "report/findings.hpp"

namespace surmise::cli {

class HittingSetInput {
 public:
  void declare(Flags& flags);

  // Throws UsageError for flags that do not go with the method or with one another.
  void check(Method method) const;

  // Throws InputError for an unknown individual. Call it once the observation's names are known.
  [[nodiscard]] hitting_set::Options read(const Names& names) const;

 private:
  void allow(const std::string& kinds);

  hitting_set::Options options_;
  std::optional<hitting_set::Algorithm> algorithm_;
  std::optional<hitting_set::Allowed> allowed_;
  bool no_loops_ = false;
  std::vector<std::string> individuals_;
};

// Has each explanation printed as it is found, and left out of the report.
void print_as_found(Request& request, const Names& names, Session& session);

}  // namespace surmise::cli
