// A loaded ontology, with all that its questions share. Any number of threads may ask at once.
#pragma once

#include <surmise/requests.hpp>

#include "api/host.hpp"
#include "api/inquiry.hpp"
#include "api/options.hpp"
#include "owl/load.hpp"
#include "reason/violations.hpp"

namespace surmise::api {

void declare(Options& options, Source& source);

class Workspace {
 public:
  // Passes the ontology's warnings on. Throws InputError, UsageError and LimitReached.
  Workspace(const Source& source, Host& host, const Budget& budget);

  [[nodiscard]] const TermScope& scope() const { return scope_; }
  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] bool has_only_labels() const { return !options_.all_annotations; }
  [[nodiscard]] const Ontology& ontology() const { return shared_->ontology; }
  [[nodiscard]] const Names& names() const { return shared_->names; }

  [[nodiscard]] const Indexes& indexes(Logic logic) const;
  // The axioms that OWL 2 DL forbids.
  [[nodiscard]] const std::vector<Violation>& violations(const Budget& budget) const;

  // Reads a second file in the same way, in the caller's scope.
  [[nodiscard]] Ontology read_another(const std::string& path, Host& host, const Budget& budget) const;

 private:
  struct Shared {
    explicit Shared(Ontology read) : ontology(std::move(read)), names(ontology) {}

    Ontology ontology;
    Names names;
    Lazy<Indexes> full, alc;
    Lazy<std::vector<Violation>> violations;
  };

  TermScope scope_ = TermScope::process().within();
  std::string path_;
  LoadOptions options_;
  std::unique_ptr<Shared> shared_;
};

}  // namespace surmise::api
