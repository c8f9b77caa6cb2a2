// One question to a workspace. Its terms and its new names last as long as this, and are seen by no other.
#pragma once

#include "api/workspace.hpp"

namespace surmise::api {

// A set of names as three options give it, such as --forget, --forget-file and --forget-branch.
template <typename List>
struct NameOptions {
  [[nodiscard]] bool are_given() const { return !terms.empty() || !files.empty() || !branches.empty(); }

  List &terms, &files, &branches;
};
using GivenNames = NameOptions<const Texts>;

// `flag` is the first of the three, and `help` says what it does to one name.
void declare(Options& options, const std::string& flag, NameOptions<Texts> names, const char* help);

constexpr const char* left_out_help = "List the axioms that were not used in full.";
constexpr const char* threads_help = "How many cores to use. Default: all.";
constexpr const char* patience_help =
    "Give up on a check after this many steps of the reasoner, and say so. Default: 3000000; 0 for never.";

// It belongs to the thread that makes it. What it reads may throw InputError.
class Call {
  TermScope scope_;
  TermScope::Use use_;

 public:
  Call(const Workspace& loaded, Host& front_end, const Budget& limits);

  [[nodiscard]] const Ontology& ontology() const { return workspace.ontology(); }

  // These two make the names in what they read known.
  Terms read_axioms(const std::string& flag, const Texts& texts,
                    std::vector<LastOperand>* last_operands = nullptr);
  Ontology read_ontology(const std::string& path);

  // Classes and object properties, sorted. An empty file gives none.
  [[nodiscard]] Terms read_names(GivenNames given) const;
  [[nodiscard]] std::vector<std::pair<Term, std::string>> read_weights(const std::string& path) const;

  // For a command that reasons: warns of the axioms that OWL 2 DL forbids, and returns them.
  const std::vector<Violation>& warn_of_violations();

  // The ontology in a syntax, with a warning for what that cannot hold.
  [[nodiscard]] std::string written(const Ontology& ontology, Syntax syntax) const;

  const Workspace& workspace;
  Host& host;
  Budget budget;
  Names names;
};

// The OWL syntax that a format names: "ofn", "owx" or "rdf".
std::optional<Syntax> syntax_of_format(const std::string& format);
// Throws UsageError unless the format is one of these, which have bars between them.
void require_format(const std::string& format, std::string_view known);

}  // namespace surmise::api
