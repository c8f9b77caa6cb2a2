// Helpers for UTF-8 text.
#pragma once

#include <algorithm>
#include <array>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace surmise {

// The text as valid UTF-8 on one line that is safe on a terminal: control characters, direction overrides and
// stray bytes are spelt out as \uXXXX.
std::string printable(std::string_view text);
bool is_printable(char32_t code);

// The printable start of the text in single quotes, for a message.
std::string excerpt(std::string_view text);

// The text between two `mark`s. Backslash escapes make it printable, and `unescape` takes them back.
std::string in_quotes(std::string_view text, char mark);
std::string unescape(std::string_view text);

// Removes the first character from non-empty text. A byte that is not valid UTF-8 gives `stray_byte`.
constexpr char32_t stray_byte = 0x110000;
char32_t take_code_point(std::string_view& text);
std::size_t count_characters(std::string_view text);
void append_utf8(char32_t code, std::string& out);

// Lower case, with one plain space for each run of spaces and a plain apostrophe for a curly one.
std::string fold_case(std::string_view text);
bool equal_ignoring_case(std::string_view a, std::string_view b);  // ASCII only

// Insertions, deletions, replacements and swaps of bytes; anything above `limit` if it is larger.
std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t limit);

std::string_view trim(std::string_view text);
// Removes and returns the first line, without its end.
std::string_view take_line(std::string_view& text);
std::vector<std::string> split(std::string_view text, char separator);  // each part trimmed
std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::string hexadecimal(unsigned value, std::size_t digits);
std::string count_of(std::size_t count, std::string_view singular, std::string_view plural);

template <typename... Parts>
std::string concat(const Parts&... parts) {
  std::string out;
  out.reserve((std::string_view(parts).size() + ...));
  (out.append(parts), ...);
  return out;
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

constexpr bool is_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
constexpr bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool is_ascii(char c) {
  return static_cast<unsigned char>(c) < 0x80;
}
constexpr bool is_language_character(char c) {
  return is_letter(c) || is_digit(c) || c == '-';
}
inline bool is_number(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

// A table of bytes, for the inner loops of the lexers.
class CharacterSet {
 public:
  template <typename Predicate>
  constexpr explicit CharacterSet(Predicate predicate) {
    for (std::size_t i = 0; i < members_.size(); ++i) members_[i] = predicate(static_cast<char>(i));
  }
  [[nodiscard]] constexpr bool contains(char c) const { return members_[static_cast<unsigned char>(c)]; }
  // The end of the run of members that starts at `from`.
  [[nodiscard]] constexpr std::size_t span(std::string_view text, std::size_t from = 0) const {
    while (from < text.size() && contains(text[from])) ++from;
    return from;
  }

 private:
  std::array<bool, 256> members_{};
};

}  // namespace surmise
