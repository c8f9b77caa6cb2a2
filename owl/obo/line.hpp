// One `tag: value {qualifiers} ! comment` line of an OBO file.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace surmise::obo {

struct Line {
  std::string_view tag;
  std::string_view value;       // still escaped, without qualifiers and comment
  std::string_view qualifiers;  // between the braces

  // The value of one of the qualifiers; empty if it is absent.
  [[nodiscard]] std::string qualifier(std::string_view name) const;
};

// Braces that hold no `name=value`, as in chemical names, are part of the value.
Line split_line(std::string_view tag, std::string_view rest);

// Removes and returns the first word or quoted string, unescaped.
std::string take_word(std::string_view& text);

std::string unescaped(std::string_view text);

// Whether the value opens a quoted string and never closes it.
bool has_open_quote(std::string_view value);

}  // namespace surmise::obo
