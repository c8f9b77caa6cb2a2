#include "cli/abduce/pick.hpp"

#include <sstream>

#include "logic/error.hpp"
#include "owl/write.hpp"
#include "report/document.hpp"

namespace surmise::cli {

void write_patch(const Patch& patch, const std::string& path, Session& session) {
  if (patch.depth > 0) session.note(unfolding_note(patch.depth));
  std::ostringstream text;
  session.warn_each(write_ontology(patch.ontology, syntax_for_path(path).value_or(Syntax::Functional), text));
  write_file(path, text.view());
}

Axiom chosen_edit(const Edits& edits, std::size_t number) {
  if (number > 0 && number <= edits.list.size()) return edits.list[number - 1].axiom;
  if (edits.limit) throw LimitReached(*edits.limit);
  throw InputError("there is no edit e" + std::to_string(number) + ": the list has " +
                   counted(edits.list.size(), "edit"));
}

void Pick::declare(Flags& flags) {
  const Flags::Setter set = [this](const std::string& text) {
    takes_edit_ = text.size() > 1 && text[0] == 'e';
    number_ = Flags::whole_number(text.substr(takes_edit_ ? 1 : 0), SIZE_MAX);
  };
  flags.section("The answer");
  flags.option("--pick", "N", set,
               "Write explanation N, or edit eN, as an ontology to the -o file: RDF/XML for .owl, OWL/XML "
               "for .owx, or else functional syntax.");
  flags.option("--unfold", "N", depth_, "How often --pick unfolds a fixpoint. Default: 3.");
}

void Pick::check(const Session& session) const {
  const Flags& flags = session.flags();
  if (flags.given("--pick") && number_ == 0) throw UsageError("--pick: explanations are numbered from 1");
  if (depth_ == 0) throw UsageError("--unfold: the least is 1");
  if (flags.given("--unfold") && !given()) throw UsageError("--unfold needs --pick");
  if (given() && flags.given("--batch")) throw UsageError("--pick does not go with --batch");
  if (given() && flags.given("--format") && session.output_path() == "-") {
    throw UsageError("--pick with --format needs -o FILE for the patch");
  }
}

Terms Pick::chosen(const Findings& findings) const {
  const Answer& answer = findings.answer;
  if (takes_edit_) return {chosen_edit(findings.edits.value_or(Edits()), number_)};
  if (number_ <= answer.explanations.size()) return answer.explanations[number_ - 1].axioms;
  if (answer.limit) throw LimitReached(*answer.limit);
  const std::string found = answer.status == Status::Explained
                                ? "the list has " + counted(answer.explanations.size(), "explanation")
                                : "the answer is '" + std::string(word(answer.status)) + "'";
  throw InputError("cannot pick explanation " + std::to_string(number_) + ": " + found);
}

void Pick::write(const Findings& findings, const Ontology& source, Session& session) const {
  const std::string path = session.output_path();
  write_patch(make_patch(source, chosen(findings), depth_, session.budget()), path, session);
  session.print_to_standard_output();
  if (path != "-")
    session.note((takes_edit_ ? "wrote edit e" : "wrote explanation ") + std::to_string(number_) + " to " +
                 path);
}

}  // namespace surmise::cli
