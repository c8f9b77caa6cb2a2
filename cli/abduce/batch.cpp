#include "cli/abduce/batch.hpp"

#include "cli/abduce/batch_line.hpp"
#include "cli/line_reader.hpp"
#include "cli/process.hpp"
#include "logic/error.hpp"
#include "report/answer_json.hpp"

namespace surmise::cli {
namespace {

void answer_line(const std::string& line, std::size_t number, QuestionInput question, OntologyInput& input,
                 Inquiry& inquiry, Session& session) {
  std::string id;
  const auto print = [&](std::string_view status, const auto& write_fields) {
    session.print_json(status, [&](JsonWriter& json) {
      json.field("line", number);
      if (!id.empty()) json.key("id").literal(id);
      write_fields(json);
    });
  };
  const auto give_up = [&](std::string_view status, const char* message) {
    session.note("line " + std::to_string(number) + ": " + message);
    print(status, [&](JsonWriter& json) { json.field("message", message); });
  };

  try {
    double seconds = session.timeout();
    Flags flags;
    question.declare(flags);
    flags.option("--timeout", "SECONDS", seconds, "");
    set_flags_from_json(line, flags, id);
    question.check();
    const Budget budget = session.next_budget(seconds);
    const Findings findings = inquiry.ask(question.read(input, session), budget);
    print(word(findings.answer.status),
          [&](JsonWriter& json) { write_findings(json, findings, input.names()); });
  } catch (const UsageError& error) {
    give_up("error", error.what());
  } catch (const InputError& error) {
    give_up("error", error.what());
  } catch (const LimitReached& reached) {
    give_up("limit", reached.what());
  }
}

}  // namespace

Exit answer_batch(const std::string& path, const QuestionInput& common, OntologyInput& input,
                  Inquiry& inquiry, Session& session) {
  session.claim_input(path);
  session.next_budget(0);  // waiting for a line takes as long as it takes
  LineReader lines(path);
  bool asked = false;
  for (std::size_t number = 1; const auto line = lines.next(); ++number) {
    if (line->find_first_not_of(" \t") == std::string::npos) continue;
    asked = true;
    answer_line(*line, number, common, input, inquiry, session);
  }
  if (!asked) session.warn(path + " has no question");
  return interrupted() ? Exit::Limit : Exit::Answered;
}

}  // namespace surmise::cli
