#include "cli/flags.hpp"

#include <algorithm>
#include <cmath>

#include "owl/text.hpp"

namespace surmise::cli {
namespace {

Flags::Setter assign(std::string& target) {
  return [&target](const std::string& text) {
    if (text.empty()) throw UsageError("the value is empty");
    target = text;
  };
}

}  // namespace

void Flags::argument(const char* name, std::string& target, const char* help) {
  flags_.push_back({Form::Argument, name, "", help, assign(target), "Arguments"});
}

void Flags::toggle(const char* names, bool& target, const char* help) {
  flags_.push_back({Form::Switch, names, "", help,
                    [&target](const std::string& text) { target = text != "false"; }, section_});
}

void Flags::option(const char* names, const char* value, Setter set, const char* help) {
  flags_.push_back({Form::Single, names, value, help, std::move(set), section_});
}

void Flags::option(const char* names, const char* value, std::string& target, const char* help) {
  option(names, value, assign(target), help);
}

void Flags::option(const char* names, const char* value, std::vector<std::string>& repeated,
                   const char* help) {
  const auto append = [&repeated](const std::string& text) { assign(repeated.emplace_back())(text); };
  flags_.push_back({Form::Repeatable, names, value, help, append, section_});
}

void Flags::option(const char* names, const char* value, double& not_negative, const char* help) {
  const auto set = [&not_negative](const std::string& text) {
    const auto number = read_number<double>(text);
    if (!number || !std::isfinite(*number) || *number < 0) {
      throw UsageError("expected a number that is not negative, found '" + text + "'");
    }
    not_negative = *number;
  };
  option(names, value, Setter(set), help);
}

void Flags::choose(const char* names, const std::vector<std::string>& words,
                   const std::function<void(std::size_t)>& set, const char* help) {
  const std::string listed = join(words, "|");
  const auto find = [=](const std::string& text) {
    const auto found = std::find(words.begin(), words.end(), text);
    if (found == words.end()) throw UsageError("expected " + listed + ", found '" + text + "'");
    set(static_cast<std::size_t>(found - words.begin()));
  };
  option(names, listed.c_str(), Setter(find), help);
}

bool Flags::given(const std::string& name) const {
  return std::find(given_.begin(), given_.end(), name) != given_.end();
}

void Flags::refuse(const std::string& extra) const {
  if (!extra.starts_with('-')) {
    throw UsageError("unexpected argument " + excerpt(extra) +
                     ": a flag takes one value, and one with spaces needs quotes");
  }
  const std::string typed = extra.substr(0, extra.find('='));
  std::size_t least = 3;
  std::string advice;
  for (const Flag& flag : flags_) {
    const std::string name = long_name(flag);
    const std::size_t distance =
        typed.size() > 4 && name.starts_with(typed) ? 2 : edit_distance(typed, name, least);
    if (distance >= least) continue;
    least = distance;
    advice = "; did you mean " + name + '?';
  }
  throw UsageError("unknown flag " + typed + advice);
}

std::uint64_t Flags::whole_number(const std::string& text, std::uint64_t most) {
  const auto number = read_number<std::uint64_t>(text);
  if (!number || *number > most) {
    throw UsageError("expected a whole number from 0 to " + std::to_string(most) + ", found '" + text + "'");
  }
  return *number;
}

std::string long_name(const Flags::Flag& flag) {
  return flag.names.substr(flag.names.find(',') + 1);
}

}  // namespace surmise::cli
