#include "cli/abduce/pick.hpp"

#include <sstream>

#include "api/patch.hpp"
#include "logic/error.hpp"
#include "owl/write.hpp"
#include "report/document.hpp"

namespace surmise::cli {

void Pick::declare(Flags& flags) {
  flags.section("The answer");
  flags.option(
      "--pick", "N", number_,
      "Write explanation N as an ontology to the -o file: RDF/XML for .owl, OWL/XML for .owx, or else "
      "functional syntax.");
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

const Terms& Pick::chosen(const Answer& answer) const {
  if (number_ <= answer.explanations.size()) return answer.explanations[number_ - 1].axioms;
  if (answer.limit) throw LimitReached(*answer.limit);
  const std::string found = answer.status == Status::Explained
                                ? "the list has " + counted(answer.explanations.size(), "explanation")
                                : "the answer is '" + std::string(word(answer.status)) + "'";
  throw InputError("cannot pick explanation " + std::to_string(number_) + ": " + found);
}

void Pick::write(const Findings& findings, const Ontology& source, Session& session) const {
  const Patch patch = make_patch(source, chosen(findings.answer), depth_, session.budget());
  if (patch.depth > 0) session.note(unfolding_note(patch.depth));
  const std::string& path = session.output_path();
  std::ostringstream text;
  for (const std::string& warning :
       write_ontology(patch.ontology, syntax_for_path(path).value_or(Syntax::Functional), text)) {
    session.warn(warning);
  }
  write_file(path, text.view());
  session.print_to_standard_output();
  if (path != "-") session.note("wrote explanation " + std::to_string(number_) + " to " + path);
}

}  // namespace surmise::cli
