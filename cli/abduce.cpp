// surmise abduce
#include "abduce/stopwatch.hpp"
#include "cli/batch.hpp"
#include "cli/command.hpp"
#include "logic/ranges.hpp"
#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "report/answer_document.hpp"
#include "report/answer_json.hpp"
#include "report/trace_report.hpp"

namespace surmise::cli {
namespace {

class Abduce : public Command {
 public:
  void declare(Options& options) override {
    api::declare(options, request_);
    options.section("The question");
    options.option(
        "--batch", "FILE", batch_,
        R"(Answer one question a line, such as {"observe": "A SubClassOf B", "forget": ["B"]}, with )"
        "one line of JSON each; - for standard input. --timeout is then for each question.");
    api::declare_patch(options, request_);
    options.option("--trace", "FILE", trace_path_,
                   "Write the derivation: each clause with its rule and its premises.");
    api::declare(options, source);
  }

  Exit run(Session& session) override {
    if (!batch_.empty()) return run_batch(session);
    const bool prints_only_patch = !request_.pick.empty() && session.output_path() == "-";
    request_.format = session.json() ? "" : session.format();
    request_.trace = !trace_path_.empty();
    api::validate(request_);
    if (prints_only_patch && session.is_given("--format"))
      throw UsageError("--pick with --format needs -o FILE for the patch");
    if (request_.trace) Output(trace_path_).check_writable();

    std::vector<Phase> loading;
    api::Call& call = timed_load(session, loading);
    abduction_ = api::abduce(call, request_, printer(call.names, session));
    Answer& answer = abduction_.findings.answer;
    answer.phases.insert(answer.phases.begin(), loading.front());

    if (request_.trace) write_trace(trace_text(answer, call.names), session);
    if (abduction_.patch) write_patch(call, session);
    if (!prints_only_patch) print(abduction_.findings, call.names, session);
    if (answer.status != Status::Inconsistent)
      return abduction_.stopped_at_limit() ? Exit::Limit : Exit::Answered;
    session.note("error: " + source.path + ": the ontology is inconsistent");
    return Exit::BadInput;
  }

 private:
  Exit run_batch(Session& session) {
    for (const char* flag : {"--pick", "--unfold", "--trace"}) {
      if (session.is_given(flag)) throw UsageError(concat(flag, " does not go with --batch"));
    }
    if (session.is_given("--format") && !session.json()) throw UsageError("--batch answers only in JSON");
    session.assume_format("json");
    return answer_batch(batch_, request_, load(session).workspace, session);
  }

  api::Call& timed_load(Session& session, std::vector<Phase>& phases) {
    Stopwatch stopwatch(phases, "load");
    api::Call& call = load(session);
    stopwatch.count("axioms", call.ontology().axioms.size());
    return call;
  }

  static api::ShowAsFound printer(const Names& names, Session& session) {
    if (session.format() != "text" || !session.prints_to_terminal()) return {};
    return [&names, &session](const Terms& axioms) {
      std::vector<std::string> texts;
      for (const Axiom axiom : axioms) texts.push_back(render(axiom, names));
      ranges::sort(texts);
      session.print(concat("- ", join(texts, "; "), "\n"));
    };
  }

  void write_trace(const std::string& text, const Session& session) const {
    if (session.is_input(trace_path_))
      throw UsageError("--trace would replace the input " + trace_path_ + "; give another file");
    write_file(trace_path_, text);
  }

  // The patch takes the place of the report in the -o file, and the report goes to standard output.
  void write_patch(const api::Call& call, Session& session) const {
    const std::string path = session.output_path();
    save_patch(*abduction_.patch, path, call, session);
    session.print_to_standard_output();
    if (path != "-")
      session.note(concat(request_.pick[0] == 'e' ? "wrote edit " : "wrote explanation ", request_.pick,
                          " to ", path));
  }

  static void print(const Findings& findings, const Names& names, Session& session) {
    if (session.json())
      return session.print_json(word(findings.answer.status),
                                [&](Json& out) { write_findings(out, findings, names); });
    session.print(describe(findings), names);
    if (findings.asked.stats) write_standard_error('\n' + stats_table(findings.answer.phases));
  }

  AbduceRequest request_;
  std::string batch_;
  std::string trace_path_;
  api::Abduction abduction_;
};

const Registration<Abduce> abduce_command({
    .name = "abduce",
    .summary = "Find what the ontology lacks for an observation to follow.",
    .example = "surmise abduce data/menu.omn --observe 'Minestrone SubClassOf VeganDish'",
    .formats = "text|json|markdown|html",
});

}  // namespace
}  // namespace surmise::cli
