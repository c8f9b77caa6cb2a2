#include "api/call.hpp"

#include <sstream>

#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "owl/line_files.hpp"
#include "owl/manchester.hpp"
#include "owl/term_list.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"
#include "owl/write.hpp"
#include "report/violation_report.hpp"

namespace surmise::api {
namespace {

// A wrong or missing prefix turns the file's names into new ones, of which the ontology says nothing.
void warn_of_namesakes(const std::string& path, const Ontology& other, const Names& names, Host& host) {
  std::vector<std::pair<std::string_view, std::string_view>> pairs;
  for (const Term entity : entities_in(other.axioms)) {
    if (names.knows(entity) || entity.is(Kind::Datatype)) continue;
    const std::string_view name = short_name(entity.text());
    const Terms known = names.candidates(name, std::array{entity.kind()});
    if (known.size() == 1) pairs.emplace_back(entity.text(), known[0].text());
  }
  if (pairs.empty()) return;
  const auto& [given, known] = *ranges::min_element(pairs);
  const std::string others =
      pairs.size() == 1 ? ""
                        : concat(" (likewise ", count_of(pairs.size() - 1, "other name", "other names"), ")");
  host.warn(concat(path, ": <", given, "> is taken as a new name; did you mean <", known, ">?", others));
}

}  // namespace

void declare(Options& options, const std::string& flag, NameOptions<Texts> names, const char* help) {
  options.option(flag.c_str(), "TERM", names.terms, help);
  options.option((flag + "-file").c_str(), "FILE", names.files, "The same for a file of one term a line.");
  options.option((flag + "-branch").c_str(), "TERM", names.branches, "The same for a term and all below it.");
}

Call::Call(const Workspace& loaded, Host& front_end, const Budget& limits)
    : scope_(loaded.scope().within()),
      use_(scope_),
      workspace(loaded),
      host(front_end),
      budget(limits),
      names(loaded.names().extended()) {}

Terms Call::read_axioms(const std::string& flag, const Texts& texts,
                        std::vector<LastOperand>* last_operands) {
  Terms axioms;
  for (const std::string& text : texts) {
    std::vector<std::string> notes;
    try {
      axioms.push_back(parse_axiom(text, names, {.notes = &notes, .last_operands = last_operands}));
    } catch (const InputError& error) {
      const std::string which = texts.size() > 1 ? " no. " + std::to_string(axioms.size() + 1) : "";
      throw InputError(flag + which + ": " + error.what());
    }
    host.warn_each(notes);
    names.add({&axioms.back(), 1});
  }
  return axioms;
}

Ontology Call::read_ontology(const std::string& path) {
  Ontology other = workspace.read_another(path, host, budget);
  warn_of_namesakes(path, other, names, host);
  names.add(other);
  return other;
}

Terms Call::read_names(GivenNames given) const {
  Terms all;
  for (const std::string& term : given.terms) append(all, signature_term(term, names));
  for (const std::string& top : given.branches) append(all, branch(top, names, ontology().axioms));
  for (const std::string& file : given.files) {
    host.claim_input(file);
    std::vector<std::string> warnings;
    append(all, read_term_file(file, names, warnings));
    host.warn_each(warnings);
  }
  sort_unique(all);
  return all;
}

std::vector<std::pair<Term, std::string>> Call::read_weights(const std::string& path) const {
  host.claim_input(path);
  std::vector<std::string> warnings;
  auto weights = surmise::read_weights(path, names, warnings);
  host.warn_each(warnings);
  return weights;
}

const std::vector<Violation>& Call::warn_of_violations() {
  const std::vector<Violation>& found = workspace.violations(budget);
  host.warn_of_ontology(violation_warnings(found, names));
  return found;
}

std::string Call::written(const Ontology& ontology, Syntax syntax) const {
  std::ostringstream text;
  host.warn_each(write_ontology(ontology, syntax, text));
  return std::move(text).str();
}

std::optional<Syntax> syntax_of_format(const std::string& format) {
  return syntax_for_path('.' + format);
}

void require_format(const std::string& format, std::string_view known) {
  Options::place_among(split(known, '|'), format, "--format");
}

}  // namespace surmise::api
