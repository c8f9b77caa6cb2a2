#include "cli/command.hpp"

#include "logic/ranges.hpp"
#include "owl/write.hpp"

namespace surmise::cli {
namespace {

std::vector<CommandInfo>& registry() {
  static std::vector<CommandInfo> known;
  return known;
}

}  // namespace

api::Call& Command::load(Session& session, bool all_annotations) {
  source.labels_only = !all_annotations;
  return call_.emplace(workspace_.emplace(source, session, session.budget()), session, session.budget());
}

void save_patch(const api::Patch& patch, const std::string& path, const api::Call& call, Session& session) {
  if (patch.depth > 0) session.note(api::unfolding_note(patch.depth));
  write_file(path, call.written(patch.ontology, syntax_for_path(path).value_or(Syntax::Functional)));
}

void register_command(const CommandInfo& info) {
  auto& known = registry();
  const auto later = [&](const CommandInfo& other) { return other.name > info.name; };
  known.insert(ranges::find_if(known, later), info);
}

const std::vector<CommandInfo>& commands() {
  return registry();
}

}  // namespace surmise::cli
