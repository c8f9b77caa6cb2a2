#include "cli/abduce/batch_line.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace surmise::cli {
namespace {

using nlohmann::json;

json parse_object(const std::string& line) {
  json object;
  try {
    object = json::parse(line);
  } catch (const json::parse_error& error) {
    throw UsageError("not JSON, at column " + std::to_string(error.byte));
  } catch (const json::out_of_range&) {
    throw UsageError("a number is too large");
  }
  if (!object.is_object()) throw UsageError(R"(expected an object such as {"observe": "A SubClassOf B"})");
  return object;
}

std::string scalar_text(const json& value) {
  if (!value.is_string() && !value.is_number()) throw UsageError("expected a string or a number");
  return value.is_string() ? value.get<std::string>() : value.dump();
}

void set_flag(const Flags::Flag& flag, const json& value) {
  if (flag.form == Flags::Form::Switch) {
    if (!value.is_boolean()) throw UsageError("expected true or false");
    flag.set(value.dump());
  } else if (flag.form == Flags::Form::Repeatable && value.is_array()) {
    for (const json& item : value) flag.set(scalar_text(item));
  } else {
    flag.set(scalar_text(value));
  }
}

void set_field(std::string name, const json& value, const Flags& flags) {
  std::replace(name.begin(), name.end(), '_', '-');
  const auto named = [&](const Flags::Flag& flag) { return long_name(flag) == "--" + name; };
  const auto flag = std::find_if(flags.all().begin(), flags.all().end(), named);
  if (flag == flags.all().end()) throw UsageError("no such field");
  if (!value.is_null()) set_flag(*flag, value);
}

}  // namespace

void set_flags_from_json(const std::string& line, const Flags& flags, std::string& id) {
  const json object = parse_object(line);
  if (object.contains("id") && object["id"].is_primitive()) id = object["id"].dump();
  for (const auto& [name, value] : object.items()) {
    try {
      if (name != "id") {
        set_field(name, value, flags);
      } else if (!value.is_primitive()) {
        throw UsageError("expected a string or a number");
      }
    } catch (const UsageError& error) {
      throw UsageError('"' + name + "\": " + error.what());
    }
  }
}

}  // namespace surmise::cli
