// Collects what the readers find into one ontology.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "logic/term_map.hpp"
#include "owl/load.hpp"

namespace surmise {

class Builder {
 public:
  // What differs between the documents of an import closure.
  struct Source {
    std::size_t number = 0;  // 0 for the main document
    std::string base;        // for relative IRIs
    std::function<void(std::string_view iri, std::string_view version)> on_identity;
    std::function<void(std::string_view iri)> on_import;
  };

  Builder(const LoadOptions& options, const Budget& budget);

  // Makes `source` the current one, and returns the one before.
  Source exchange_source(Source source);
  [[nodiscard]] const std::string& base() const { return source_.base; }
  [[nodiscard]] const Budget& budget() const { return budget_; }

  void identify(std::string_view iri, std::string_view version);
  void add_prefix(std::string_view name, std::string_view iri);
  // Reads the import at once, since it may say what kind of thing a name is.
  void import(std::string_view iri);

  Term entity(Kind kind, std::string_view iri);
  // Whether this entity has been met: here, in an import or in the context.
  [[nodiscard]] bool knows(Kind kind, std::string_view iri) const;
  [[nodiscard]] Term anonymous(std::string_view id) const;
  static Term iri(std::string_view text);

  // Precondition: the operands fit the shape of the axiom.
  void add(Kind kind, std::span<const Term> operands);
  void add(Kind kind, std::initializer_list<Term> operands) {
    add(kind, std::span(operands.begin(), operands.size()));
  }
  // A SWRL rule, by a text that tells it from others.
  void add_rule(std::string_view text);
  // Whether assertions with this annotation property are wanted.
  [[nodiscard]] bool keeps(std::string_view property) const;
  void annotate(std::string_view property, Term subject, Term value);

  void warn(std::string line) { ontology_.warnings.push_back(std::move(line)); }
  void not_understood(std::string_view what);
  void leave_out_annotation() { ++ontology_.annotations_left_out; }

  [[nodiscard]] bool has_background() const { return options_.context != nullptr || source_.number != 0; }

  Ontology finish();

 private:
  [[nodiscard]] bool has_met(Term term) const { return term.id() < met_.size() && met_[term.id()]; }
  void warn_of_repeats(Kind kind, std::span<const Term> operands);

  const LoadOptions& options_;
  const Budget& budget_;
  Source source_;
  Ontology ontology_;
  std::vector<bool> met_;  // by term id
  TermSet inverses_;
  mutable TermSet context_;  // filled on first use
};

}  // namespace surmise
