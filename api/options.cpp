#include "api/options.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "logic/ranges.hpp"
#include "owl/text.hpp"

namespace surmise::api {
namespace {

Options::Setter assign(std::string& target) {
  return [&target](const std::string& text) {
    if (text.empty()) throw UsageError("the value is empty");
    target = text;
  };
}

std::string scalar_text(const Json& value) {
  if (!value.is_string() && !value.is_number()) throw UsageError("expected a string or a number");
  return value.is_string() ? value.get<std::string>() : value.dump();
}

void set_from_json(const Options::Option& option, const Json& value) {
  if (option.form == Options::Form::Switch) {
    if (!value.is_boolean()) throw UsageError("expected true or false");
    option.set(value.dump());
  } else if (option.form == Options::Form::Repeatable && value.is_array()) {
    for (const Json& item : value) option.set(scalar_text(item));
  } else {
    option.set(scalar_text(value));
  }
}

}  // namespace

void Options::argument(const char* name, std::string& target, const char* help) {
  options_.push_back({Form::Argument, name, "", help, assign(target), "Arguments"});
}

void Options::toggle(const char* names, bool& target, const char* help) {
  options_.push_back({Form::Switch, names, "", help,
                      [&target](const std::string& text) { target = text != "false"; }, section_});
}

void Options::option(const char* names, const char* value, Setter set, const char* help) {
  options_.push_back({Form::Single, names, value, help, std::move(set), section_});
}

void Options::option(const char* names, const char* value, std::string& target, const char* help) {
  option(names, value, assign(target), help);
}

void Options::option(const char* names, const char* value, std::vector<std::string>& repeated,
                     const char* help) {
  const auto append = [&repeated](const std::string& text) { assign(repeated.emplace_back())(text); };
  options_.push_back({Form::Repeatable, names, value, help, append, section_});
}

void Options::option(const char* names, const char* value, double& not_negative, const char* help) {
  const auto set = [&not_negative](const std::string& text) {
    const auto number = read_number<double>(text);
    if (!number || !std::isfinite(*number) || *number < 0) {
      throw UsageError("expected a number that is not negative, found '" + text + "'");
    }
    not_negative = *number;
  };
  option(names, value, Setter(set), help);
}

void Options::choice(const char* names, std::string& target, const std::vector<std::string>& words,
                     const char* help) {
  const auto set = [&target, words](const std::string& text) { target = words[place_among(words, text)]; };
  option(names, join(words, "|").c_str(), Setter(set), help);
}

void Options::set_all(const Json& object) const {
  for (const auto& [field, value] : object.items()) {
    std::string name = "--" + field;
    ranges::replace(name, '_', '-');
    try {
      const auto named = ranges::find(options_, name, &Option::long_name);
      if (named == options_.end()) throw UsageError("no such field");
      if (!value.is_null()) set_from_json(*named, value);
    } catch (const UsageError& error) {
      throw UsageError(concat("\"", field, "\": ", error.what()));
    }
  }
}

std::size_t Options::place_among(const std::vector<std::string>& words, const std::string& text,
                                 std::string_view flag) {
  const auto found = ranges::find(words, text);
  if (found != words.end()) return found - words.begin();
  throw UsageError(
      concat(flag, flag.empty() ? "" : ": ", "expected ", join(words, "|"), ", found '", text, "'"));
}

std::uint64_t Options::whole_number(const std::string& text, std::uint64_t most) {
  const auto number = read_number<std::uint64_t>(text);
  if (!number || *number > most) {
    throw UsageError("expected a whole number from 0 to " + std::to_string(most) + ", found '" + text + "'");
  }
  return *number;
}

}  // namespace surmise::api
