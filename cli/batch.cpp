#include "cli/batch.hpp"

#include <nlohmann/json.hpp>

#include "api/commands.hpp"
#include "api/guard.hpp"
#include "cli/heap.hpp"
#include "cli/line_reader.hpp"
#include "cli/process.hpp"
#include "report/answer_json.hpp"

namespace surmise::cli {
namespace {

Json parse_object(const std::string& line) {
  Json object;
  try {
    object = Json::parse(line);
  } catch (const Json::parse_error& error) {
    throw UsageError("not JSON, at column " + std::to_string(error.byte));
  } catch (const Json::out_of_range&) {
    throw UsageError("a number is too large");
  }
  if (!object.is_object()) throw UsageError(R"(expected an object such as {"observe": "A SubClassOf B"})");
  return object;
}

std::optional<Json> take_id(Json& fields) {
  if (!fields.contains("id")) return std::nullopt;
  if (!fields["id"].is_primitive()) throw UsageError(R"("id": expected a string or a number)");
  Json id = fields["id"];
  fields.erase("id");
  return id;
}

void answer_line(const std::string& line, std::size_t number, AbduceRequest request,
                 const api::Workspace& workspace, Session& session) {
  std::optional<Json> id;
  const auto print = [&](std::string_view status, const auto& write_fields) {
    session.print_json(status, [&](Json& out) {
      out["line"] = number;
      if (id) out["id"] = *id;
      write_fields(out);
    });
  };
  const auto give_up = [&](std::string_view status, const char* message) {
    session.note("line " + std::to_string(number) + ": " + message);
    print(status, [&](Json& out) { out["message"] = message; });
  };

  try {
    Json fields = parse_object(line);
    id = take_id(fields);
    double seconds = session.timeout();
    Options options;
    api::declare(options, request);
    options.option("--timeout", "SECONDS", seconds, "");
    options.set_all(fields);
    api::Call call(workspace, session, session.next_budget(seconds));
    const api::Abduction abduction = api::abduce(call, request);
    print(word(abduction.findings.answer.status),
          [&](Json& out) { write_findings(out, abduction.findings, call.names); });
  } catch (const UsageError& error) {
    give_up("error", error.what());
  } catch (const InputError& error) {
    give_up("error", error.what());
  } catch (const LimitReached& reached) {
    give_up("limit", reached.what());
  } catch (const std::bad_alloc&) {
    give_up("limit", LimitReached(Limit::Memory).what());
  }
}

}  // namespace

Exit answer_batch(const std::string& path, const AbduceRequest& common, const api::Workspace& workspace,
                  Session& session) {
  session.claim_input(path);
  session.next_budget(0);  // waiting for a line takes as long as it takes
  tune_heap_for_many_questions();
  LineReader lines(path);
  bool asked = false;
  for (std::size_t number = 1; const auto line = lines.next(); ++number) {
    if (line->find_first_not_of(" \t") == std::string::npos) continue;
    asked = true;
    const api::Activity giving_back_memory;
    answer_line(*line, number, common, workspace, session);
  }
  if (!asked) session.warn(path + " has no question");
  return interrupted() ? Exit::Limit : Exit::Answered;
}

}  // namespace surmise::cli
