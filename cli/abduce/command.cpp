// surmise abduce
#include "cli/command.hpp"

#include "cli/abduce/batch.hpp"
#include "cli/abduce/pick.hpp"
#include "cli/print_document.hpp"
#include "report/answer_document.hpp"
#include "report/answer_json.hpp"

namespace surmise::cli {
namespace {

class Abduce : public Command {
 public:
  void declare(Flags& flags) override {
    question_.declare(flags);
    flags.section("The question");
    flags.option(
        "--batch", "FILE", batch_,
        R"(Answer one question a line, such as {"observe": "A SubClassOf B", "forget": ["B"]}, with )"
        "one line of JSON each; - for standard input. --timeout is then for each question.");
    flags.section("The search");
    flags.choice("--logic", logic_, logic_words(), "alc uses only the ontology's ALC axioms. Default: full.");
    pick_.declare(flags);
    input_.declare(flags);
  }

  Exit run(Session& session) override {
    pick_.check(session);
    if (!batch_.empty()) return run_batch(session);
    question_.check();
    const auto start = Budget::Clock::now();
    input_.load(session);
    if (logic_ == Logic::Full) input_.warn_of_violations(session);
    Request request = question_.read(input_, session);
    if (session.format() == "html") request.why = request.list_left_out = true;
    request.for_people = !session.json();
    if (pick_.takes_edit() && request.edits.value_or(0) == 0) request.edits = Edits::usual_count;
    session.input_is_read();
    if (lists_as_found(request, session)) print_as_found(request, input_.names(), session);
    const Phase loading{"load",
                        std::chrono::duration<double>(Budget::Clock::now() - start).count(),
                        {{"axioms", input_.ontology().axioms.size()}}};

    findings_ =
        inquiry_.emplace(input_.ontology(), input_.names(), logic_).ask(std::move(request), session.budget());
    findings_.answer.phases.insert(findings_.answer.phases.begin(), loading);
    const bool prints_only_patch = pick_.given() && session.output_path() == "-";
    if (pick_.given()) pick_.write(findings_, input_.ontology(), session);
    if (!prints_only_patch) print(session);
    return conclude(session);
  }

 private:
  [[nodiscard]] bool lists_as_found(const Request& request, const Session& session) const {
    return request.question.method == Method::HittingSet && !request.hitting_sets.semantically_minimal &&
           session.format() == "text" && session.prints_to_terminal() && !request.why && !pick_.given();
  }

  Exit run_batch(Session& session) {
    if (session.flags().given("--format") && !session.json())
      throw UsageError("--batch answers only in JSON");
    session.assume_format("json");
    input_.load(session);
    if (logic_ == Logic::Full) input_.warn_of_violations(session);
    return answer_batch(batch_, question_, input_,
                        inquiry_.emplace(input_.ontology(), input_.names(), logic_), session);
  }

  void print(Session& session) {
    const Names& names = input_.names();
    if (session.json()) {
      session.print_json(word(findings_.answer.status),
                         [&](JsonWriter& json) { write_findings(json, findings_, names); });
      return;
    }
    print_document(session, describe(findings_), names);
    if (findings_.request.stats) write_standard_error('\n' + stats_table(findings_.answer.phases));
  }

  Exit conclude(Session& session) const {
    const Answer& answer = findings_.answer;
    if (answer.status == Status::Inconsistent) {
      session.note("error: " + input_.path() + ": the ontology is inconsistent");
      return Exit::BadInput;
    }
    const bool stopped = answer.status == Status::Limit || findings_.refinement.limit ||
                         (findings_.edits && findings_.edits->limit);
    return stopped ? Exit::Limit : Exit::Answered;
  }

  OntologyInput input_;
  QuestionInput question_;
  Pick pick_;
  std::string batch_;
  Logic logic_ = Logic::Full;
  std::optional<Inquiry> inquiry_;
  Findings findings_;
};

const Registration<Abduce> registration({
    .name = "abduce",
    .summary = "Find what the ontology lacks for an observation to follow.",
    .example = "surmise abduce data/menu.omn --observe 'Minestrone SubClassOf VeganDish'",
    .formats = "text|json|markdown|html",
});

}  // namespace
}  // namespace surmise::cli
