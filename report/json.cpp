#include "report/json.hpp"

#include <nlohmann/json.hpp>

#include "logic/ranges.hpp"
#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "report/findings.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

constexpr const char* number_key = "$number";

// The library's numbers are too short for an exact penalty, which goes through it as an object. Within a
// string a quote is escaped, so the pattern matches nothing else.
std::string with_plain_numbers(std::string text) {
  const std::string opening = concat("{\"", number_key, "\":\"");
  std::string plain;
  std::size_t done = 0;
  for (std::size_t start = 0; (start = text.find(opening, done)) != std::string::npos;) {
    const std::size_t end = text.find("\"}", start + opening.size());
    plain.append(text, done, start - done).append(text, start + opening.size(), end - start - opening.size());
    done = end + 2;
  }
  if (done == 0) return text;
  plain.append(text, done);
  return plain;
}

// The library escapes the control characters of ASCII, but not those beyond, nor the direction overrides.
std::string with_controls_escaped(std::string text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~'; };
  if (ranges::all_of(text, is_plain)) return text;
  std::string safe;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t code = take_code_point(rest);
    code <= 0xFFFF && !is_printable(code) ? void(safe += "\\u" + hexadecimal(code, 4))
                                          : append_utf8(code, safe);
  }
  return safe;
}

}  // namespace

std::string json_text(const Json& value) {
  return with_controls_escaped(
      with_plain_numbers(value.dump(-1, ' ', false, Json::error_handler_t::replace)));
}

std::string json_answer(std::string_view status, const std::function<void(Json&)>& write_fields,
                        const std::vector<std::string>* warnings) {
  constexpr std::size_t most_fields = 32;
  Json answer = json_object(most_fields);
  answer["schema"] = 1;
  answer["status"] = status;
  write_fields(answer);
  if (warnings != nullptr) answer["warnings"] = *warnings;
  std::string text;
  for (const auto& [key, value] : answer.get_ref<const Json::object_t&>()) {
    text += concat(text.empty() ? "{" : ",", json_text(key), ":");
    if (value.is_binary()) {
      const auto& written = value.get_binary();
      text.reserve(text.size() + written.size() + written.size() / 8);  // the short fields after it fit too
      text.append(written.begin(), written.end());
    } else {
      text += json_text(value);
    }
  }
  text += "}\n";
  return text;
}

Json json_long_array(std::size_t size, const std::function<Json(std::size_t)>& item) {
  return json_written_array(size, [&](std::size_t i) { return json_text(item(i)); });
}

Json json_written_array(std::size_t size, const std::function<std::string(std::size_t)>& item) {
  std::vector<std::uint8_t> written{'['};
  for (std::size_t i = 0; i < size; ++i) {
    if (i > 0) written.push_back(',');
    const std::string text = item(i);
    written.insert(written.end(), text.begin(), text.end());
  }
  written.push_back(']');
  return Json::binary(std::move(written));
}

std::string json_message(std::string_view status, std::string_view message) {
  return json_answer(status, [&](Json& out) { out["message"] = message; });
}

Json json_object(std::size_t room) {
  Json object = Json::object();
  object.get_ref<Json::object_t&>().reserve(room);
  return object;
}

Json json_number(std::string digits) {
  Json number = json_object(1);
  number[number_key] = std::move(digits);
  return number;
}

Json json_term(Term term, const Names& names) {
  Json spelt = json_object(2);
  spelt["functional"] = functional(term);
  spelt["text"] = render(term, names);
  return spelt;
}

Json json_terms(std::span<const Term> terms, const Names& names) {
  return json_array(terms, [&](Term term) { return json_term(term, names); });
}

Json json_iris(std::span<const Term> entities) {
  return json_array(entities, [](Term entity) { return entity.text(); });
}

Json json_axiom_group(std::span<const Axiom> axioms, bool whole, const Names& names) {
  Json group = json_object();
  group["count"] = axioms.size();
  group["kinds"] = json_object();
  for (const auto& [kind, count] : count_kinds(axioms)) group["kinds"][std::string(keyword(kind))] = count;
  group["axioms"] =
      json_terms(whole ? axioms : axioms.first(std::min(axioms.size(), tuning::sample_of_axioms)), names);
  return group;
}

}  // namespace surmise
