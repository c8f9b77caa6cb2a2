#include "cli/command.hpp"

#include <algorithm>

namespace surmise::cli {
namespace {

std::vector<CommandInfo>& registry() {
  static std::vector<CommandInfo> known;
  return known;
}

}  // namespace

void register_command(const CommandInfo& info) {
  auto& known = registry();
  const auto later = [&](const CommandInfo& other) { return other.name > info.name; };
  known.insert(std::find_if(known.begin(), known.end(), later), info);
}

const std::vector<CommandInfo>& commands() {
  return registry();
}

}  // namespace surmise::cli
