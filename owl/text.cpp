#include "owl/text.hpp"

#include <charconv>
#include <clocale>
#include <cwctype>
#include <numeric>

#include "owl/tuning.hpp"

namespace surmise {
namespace {

constexpr char32_t replacement = 0xFFFD;

char ascii_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

char32_t fold(char32_t code) {
  if (code < 0x80) return is_space(static_cast<char>(code)) ? ' ' : ascii_lower(static_cast<char>(code));
  if (code == 0xA0 || code == 0x202F) return ' ';
  if (code == 0x2018 || code == 0x2019) return '\'';
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  // By way of upper case, so that both forms of sigma meet.
  return unicode == nullptr ? code : towlower_l(towupper_l(code, unicode), unicode);
}

bool is_surrogate(char32_t code) {
  return code >= 0xD800 && code <= 0xDFFF;
}

}  // namespace

char32_t take_code_point(std::string_view& text) {
  const auto first = static_cast<unsigned char>(text[0]);
  text.remove_prefix(1);
  if (first < 0x80) return first;
  const std::size_t more = first >= 0xF0 ? 3 : (first >= 0xE0 ? 2 : 1);
  if (first < 0xC2 || first > 0xF4 || text.size() < more) return stray_byte;
  char32_t code = first & (0x3FU >> more);
  for (std::size_t i = 0; i < more; ++i) {
    const auto next = static_cast<unsigned char>(text[i]);
    if ((next & 0xC0U) != 0x80) return stray_byte;
    code = code << 6U | (next & 0x3FU);
  }
  constexpr std::array<char32_t, 4> smallest{0, 0x80, 0x800, 0x10000};
  if (code < smallest[more] || code >= stray_byte || is_surrogate(code)) return stray_byte;
  text.remove_prefix(more);
  return code;
}

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) take_code_point(text);
  return count;
}

void append_utf8(char32_t code, std::string& out) {
  if (code >= stray_byte || is_surrogate(code)) code = replacement;
  if (code < 0x80) {
    out += static_cast<char>(code);
    return;
  }
  unsigned more = code >= 0x10000 ? 3 : (code >= 0x800 ? 2 : 1);
  out += static_cast<char>((0xFF80U >> more) | (code >> (6 * more)));
  while (more-- > 0) out += static_cast<char>(0x80U | ((code >> (6 * more)) & 0x3FU));
}

bool is_printable(char32_t code) {
  const auto within = [&](char32_t low, char32_t high) { return code >= low && code <= high; };
  return code >= ' ' && !within(0x7F, 0x9F) && !within(0x2028, 0x202E) && !within(0x2066, 0x2069) &&
         !within(0xFFFE, 0xFFFF) && code < stray_byte;
}

std::string hexadecimal(unsigned value, std::size_t digits) {
  std::string out(digits, '0');
  for (; digits > 0; value /= 16) out[--digits] = "0123456789ABCDEF"[value % 16];
  return out;
}

std::string printable(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const char32_t code = take_code_point(text);
    if (is_printable(code)) {
      append_utf8(code, out);
    } else {
      out += "\\u" + hexadecimal(code == stray_byte ? replacement : code, 4);
    }
  }
  return out;
}

std::string excerpt(std::string_view text) {
  std::string_view rest = text;
  for (std::size_t i = 0; i < tuning::longest_quotation && !rest.empty(); ++i) take_code_point(rest);
  return concat("'", printable(text.substr(0, text.size() - rest.size())), rest.empty() ? "'" : "...'");
}

std::string in_quotes(std::string_view text, char mark) {
  std::string out(1, mark);
  for (std::size_t i = 0; i < text.size(); ++i) {
    // An apostrophe before a letter cannot end a name, so it reads better as it is.
    const bool apostrophe = text[i] == '\'' && i + 1 < text.size() && is_letter(text[i + 1]);
    if (text[i] == '\\' || (text[i] == mark && !apostrophe)) out += '\\';
    out += text[i];
  }
  return printable(out + mark);
}

std::string unescape(std::string_view text) {
  std::string out;
  for (std::size_t slash = text.find('\\'); slash < text.size() - 1; slash = text.find('\\')) {
    out += text.substr(0, slash);
    text.remove_prefix(slash + 1);
    unsigned code = 0;
    if (text[0] == '\\' || text[0] == '\'' || text[0] == '"') {
      out += text[0];
      text.remove_prefix(1);
    } else if (text[0] == 'u' && text.size() >= 5 &&
               std::from_chars(text.data() + 1, text.data() + 5, code, 16).ptr == text.data() + 5) {
      append_utf8(code, out);
      text.remove_prefix(5);
    } else {
      out += '\\';
    }
  }
  return out.append(text);
}

std::string fold_case(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const char32_t code = fold(take_code_point(text));
    if (code != ' ' || (!out.empty() && out.back() != ' ')) append_utf8(code, out);
  }
  if (out.ends_with(' ')) out.pop_back();
  return out;
}

bool equal_ignoring_case(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return ascii_lower(x) == ascii_lower(y); });
}

std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t limit) {
  if (std::max(a.size(), b.size()) - std::min(a.size(), b.size()) > limit) return limit + 1;
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> above(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) row[j] = std::min(row[j], older[j - 2] + 1);
    }
    if (*std::min_element(row.begin(), row.end()) > limit) return limit + 1;
  }
  return row.back();
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(separator, start), text.size());
    parts.emplace_back(trim(text.substr(start, end - start)));
    start = end + 1;
  }
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string out;
  for (std::size_t i = 0; i < parts.size(); ++i) out.append(i == 0 ? "" : separator).append(parts[i]);
  return out;
}

std::string count_of(std::size_t count, std::string_view singular, std::string_view plural) {
  return concat(std::to_string(count), " ", count == 1 ? singular : plural);
}

}  // namespace surmise
