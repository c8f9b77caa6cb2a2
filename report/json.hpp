// JSON answers. Only the files that build one include nlohmann/json.hpp, which is slow to compile.
#pragma once

#include <functional>
#include <nlohmann/json_fwd.hpp>

#include "owl/names.hpp"

namespace surmise {

using Json = nlohmann::ordered_json;

// The object that every command answers with, on one line: "schema", "status", the fields, and "warnings" if
// they are given. Whatever bytes its strings have, it is valid UTF-8 and safe on a terminal.
std::string json_answer(std::string_view status, const std::function<void(Json&)>& write_fields,
                        const std::vector<std::string>* warnings = nullptr);
// The same with only a "message".
std::string json_message(std::string_view status, std::string_view message);

// An empty object. One that outgrows its room copies all that it has.
Json json_object(std::size_t room = 8);

// A decimal number of any length.
Json json_number(std::string digits);

// {"functional": …, "text": …} for an axiom or a class expression, and an array of those.
Json json_term(Term term, const Names& names);
Json json_terms(std::span<const Term> terms, const Names& names);
Json json_iris(std::span<const Term> entities);

// An object that counts the axioms by kind, and lists them all or a sample.
Json json_axiom_group(std::span<const Axiom> axioms, bool whole, const Names& names);

// An array with `make(item)` for each.
template <typename Items, typename Make, typename Array = Json>
Array json_array(const Items& items, const Make& make) {
  typename Array::array_t values;
  values.reserve(std::size(items));
  for (const auto& item : items) values.emplace_back(make(item));
  return values;
}

// An array that is kept as text, since a tree takes several times the room. Only for a field of the answer
// itself.
Json json_long_array(std::size_t size, const std::function<Json(std::size_t)>& item);
// The same from items that are text already, as `json_text` gives it.
Json json_written_array(std::size_t size, const std::function<std::string(std::size_t)>& item);
std::string json_text(const Json& value);

template <typename Value, typename Result = Json>
Result json_or_null(const std::optional<Value>& maybe) {
  return maybe ? Result(*maybe) : Result();
}

}  // namespace surmise
