#include "owl/spelling.hpp"

namespace surmise {
namespace {

bool is_keyword(std::string_view word) {
  if (word.ends_with(':')) return true;
  return is_one_of(fold_case(word), {"and",           "or",
                                     "not",           "that",
                                     "some",          "only",
                                     "value",         "min",
                                     "max",           "exactly",
                                     "self",          "inverse",
                                     "true",          "false",
                                     "subclassof",    "equivalentto",
                                     "disjointwith",  "disjointunionof",
                                     "haskey",        "type",
                                     "types",         "instanceof",
                                     "sameas",        "differentfrom",
                                     "subpropertyof", "subpropertychain",
                                     "inverseof",     "domain",
                                     "range",         "characteristics",
                                     "facts"}) ||
         word == "o";
}

}  // namespace

std::string_view trim_invisible(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    text = trim(text);
    if (text.empty() || (is_ascii(text.front()) && is_ascii(text.back()))) break;
    for (const std::string_view mark : {"\u00A0", "\u200B", "\uFEFF"}) {
      if (text.starts_with(mark)) text.remove_prefix(mark.size());
      if (text.ends_with(mark)) text.remove_suffix(mark.size());
    }
  }
  return text;
}

bool is_bare_name(std::string_view name) {
  if (name.empty() || bare_name_characters.span(name) != name.size() || opening_quotes(name)) return false;
  if (std::string_view("?#+-.^@").find(name[0]) != std::string_view::npos || name.starts_with("_:"))
    return false;
  const bool numeric =
      is_digit(name[0]) && name.find_first_not_of("0123456789.eEfF+-") == std::string_view::npos;
  return !numeric && name.find(no_break_space) == std::string_view::npos &&
         name.find_first_of("\\'") == std::string_view::npos && !is_keyword(name) && printable(name) == name;
}

std::optional<Quotes> opening_quotes(std::string_view text) {
  constexpr std::array<Quotes, 4> all{{{"'", "'"}, {"\"", "\""}, {"‘", "’"}, {"“", "”"}}};
  for (const Quotes& quotes : all) {
    if (text.starts_with(quotes.open)) return quotes;
  }
  return std::nullopt;
}

std::optional<std::string_view> inside_quotes(std::string_view text) {
  const auto quotes = opening_quotes(text);
  if (!quotes) return std::nullopt;
  text.remove_prefix(quotes->open.size());
  if (!text.ends_with(quotes->close)) return std::nullopt;
  return text.substr(0, text.size() - quotes->close.size());
}

}  // namespace surmise
