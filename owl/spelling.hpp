// How names are written in Manchester syntax and in lists.
#pragma once

#include <optional>
#include <string_view>

#include "owl/text.hpp"

namespace surmise {

// What a name may hold without quotes.
inline constexpr CharacterSet bare_name_characters([](char c) {
  return !is_space(c) && std::string_view("()[]{},<>\"").find(c) == std::string_view::npos;
});

constexpr std::string_view no_break_space = "\u00A0";

// Spreadsheets and web pages leave no-break spaces, zero-width spaces and byte-order marks at the ends.
std::string_view trim_invisible(std::string_view text);

// Whether it can be shown without quotes: it is one word, and no keyword, number or variable.
bool is_bare_name(std::string_view name);

// The quotes that open `text` and those that would close it: plain or curly, single or double.
struct Quotes {
  std::string_view open;
  std::string_view close;
};
std::optional<Quotes> opening_quotes(std::string_view text);

// What stands between the quotes, if the whole text is in quotes.
std::optional<std::string_view> inside_quotes(std::string_view text);

}  // namespace surmise
