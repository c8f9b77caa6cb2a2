#include "cli/explore/completion.hpp"

#include <algorithm>

#include "logic/ranges.hpp"

namespace surmise::cli {
namespace {

bool same_letter(char a, char b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
  return lower(a) == lower(b);
}

bool is_quote(char c) {
  return c == '\'' || c == '"';
}

std::string_view unquoted(std::string_view word) {
  return !word.empty() && is_quote(word[0]) ? word.substr(1) : word;
}

std::size_t common_length(std::string_view a, std::string_view b) {
  auto length = static_cast<std::size_t>(
      std::mismatch(a.begin(), a.end(), b.begin(), b.end(), same_letter).first - a.begin());
  const auto continues_a_character = [&] { return (static_cast<unsigned char>(a[length]) & 0xC0U) == 0x80; };
  while (length > 0 && length < a.size() && continues_a_character()) --length;
  return length;
}

// A quote opens only at the start of a word and closes only at the end of one, as labels have apostrophes.
std::size_t start_of_last_word(std::string_view line) {
  const auto separates = [](char c) {
    return std::string_view(" \t(){},").find(c) != std::string_view::npos;
  };
  std::size_t start = 0;
  char open = 0;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (open != 0) {
      if (line[i] == open && i + 1 < line.size() && separates(line[i + 1])) open = 0;
    } else if (separates(line[i])) {
      start = i + 1;
    } else if (i == start && is_quote(line[i])) {
      open = line[i];
    }
  }
  return start;
}

}  // namespace

Completion complete(std::string_view line, const std::vector<std::string>& words) {
  Completion completion{start_of_last_word(line)};
  completion.replacement = line.substr(completion.start);
  const std::string_view typed = unquoted(line.substr(completion.start));
  std::vector<std::string>& matches = completion.matches;
  ranges::copy_if(words, ranges::back_inserter(matches), [&](const std::string& word) {
    return common_length(typed, unquoted(word)) == typed.size();
  });
  ranges::sort(matches);
  if (matches.size() == 1) completion.replacement = matches[0] + ' ';
  if (matches.size() <= 1) return completion;

  std::string_view shared = unquoted(matches[0]);
  for (const std::string& match : matches) shared = shared.substr(0, common_length(shared, unquoted(match)));
  const bool all_quoted =
      ranges::all_of(matches, [](const std::string& match) { return is_quote(match[0]); });
  if (shared.size() > typed.size() || all_quoted)
    completion.replacement = (all_quoted ? matches[0].substr(0, 1) : "") + std::string(shared);
  return completion;
}

}  // namespace surmise::cli
