#include "owl/obo/line.hpp"

#include "owl/spelling.hpp"
#include "owl/text.hpp"

namespace surmise::obo {
namespace {

// The position of the first unescaped character from `from` on that `stops`, or the size.
template <typename Stops>
std::size_t scan(std::string_view text, std::size_t from, Stops stops) {
  while (from < text.size() && !stops(text[from])) from += text[from] == '\\' ? 2 : 1;
  return std::min(from, text.size());
}

std::size_t closing_quote(std::string_view text, std::size_t opening) {
  return scan(text, opening + 1, [](char c) { return c == '"'; });
}

std::size_t end_of_word(std::string_view text) {
  const auto may_end = [](char c) { return is_space(c) || c == no_break_space[0]; };
  std::size_t end = scan(text, 0, may_end);
  while (end < text.size() && !is_space(text[end]) && !text.substr(end).starts_with(no_break_space))
    end = scan(text, end + 1, may_end);
  return end;
}

// The position of the '}' if qualifiers start here and only a comment follows them.
std::optional<std::size_t> end_of_qualifiers(std::string_view text, std::size_t brace) {
  const std::size_t equals =
      scan(text, brace + 1, [](char c) { return c == '=' || c == '}' || c == '{' || c == '('; });
  if (equals == text.size() || text[equals] != '=') return std::nullopt;
  for (std::size_t at = equals; at < text.size();) {
    at = scan(text, at, [](char c) { return c == '"' || c == '}' || c == '{'; });
    if (at == text.size() || text[at] == '{') break;
    if (text[at] == '}') {
      const std::string_view after = trim(text.substr(at + 1));
      return after.empty() || after[0] == '!' ? std::optional(at) : std::nullopt;
    }
    at = closing_quote(text, at) + 1;
  }
  return std::nullopt;
}

}  // namespace

Line split_line(std::string_view tag, std::string_view rest) {
  rest = trim_invisible(rest);
  const bool is_free_text = tag == "name" || tag == "comment";
  for (std::size_t at = 0; at < rest.size(); ++at) {
    at = scan(rest, at, [&](char c) { return c == '!' || c == '{' || (c == '"' && !is_free_text); });
    if (at == rest.size()) break;
    if (rest[at] == '"') {
      at = closing_quote(rest, at);
    } else if (rest[at] == '!') {
      if (!is_free_text || at == 0 || is_space(rest[at - 1])) return {tag, trim(rest.substr(0, at)), {}};
    } else if (const auto end = end_of_qualifiers(rest, at)) {
      return {tag, trim(rest.substr(0, at)), rest.substr(at + 1, *end - at - 1)};
    }
  }
  return {tag, rest, {}};
}

std::string Line::qualifier(std::string_view name) const {
  for (std::string_view rest = qualifiers; rest.find('=') != std::string_view::npos;) {
    const std::string_view key = trim(rest.substr(0, rest.find('=')));
    rest = trim(rest.substr(rest.find('=') + 1));
    const std::size_t quoted = rest.starts_with('"') ? closing_quote(rest, 0) : 0;
    const std::size_t end = scan(rest, quoted, [](char c) { return c == ','; });
    std::string_view given = rest.substr(0, end);
    if (key == name) return take_word(given);
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  return {};
}

std::string take_word(std::string_view& text) {
  text = trim_invisible(text);
  const std::size_t start = text.starts_with('"') ? 1 : 0;
  const std::size_t end = start == 1 ? closing_quote(text, 0) : end_of_word(text);
  std::string word = unescaped(text.substr(start, end - start));
  text = trim_invisible(text.substr(std::min(end + start, text.size())));
  return word;
}

std::string unescaped(std::string_view text) {
  std::string out;
  for (std::size_t slash = text.find('\\'); slash < text.size() - 1; slash = text.find('\\')) {
    const char c = text[slash + 1];
    out.append(text.substr(0, slash)).push_back(c == 'n' ? '\n' : (c == 't' ? '\t' : (c == 'W' ? ' ' : c)));
    text.remove_prefix(slash + 2);
  }
  return out.append(text);
}

bool has_open_quote(std::string_view value) {
  return value.starts_with('"') && closing_quote(value, 0) == value.size();
}

}  // namespace surmise::obo
