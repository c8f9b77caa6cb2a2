#include "report/escape.hpp"

#include <array>

namespace surmise {
namespace {

struct Character {
  char32_t code;
  std::size_t length;  // 0 if the bytes are not UTF-8
};

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return {};
  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    const auto bits = static_cast<unsigned char>(byte);
    if ((bits & 0xC0U) != 0x80) return {};
    code = code << 6U | (bits & 0x3FU);
  }
  constexpr std::array<char32_t, 5> shortest{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < shortest[length] || code > 0x10FFFF || surrogate) return {};
  return {code, length};
}

bool controls_display(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

// Copies runs of ordinary ASCII in one piece, and hands each `special` character to `escape`.
void append_escaped(std::string& out, std::string_view text, const auto& special, const auto& escape) {
  while (!text.empty()) {
    std::size_t run = 0;
    while (run < text.size() && text[run] >= ' ' && text[run] <= '~' && !special(text[run])) ++run;
    out += text.substr(0, run);
    text.remove_prefix(run);
    if (text.empty()) return;

    const auto [code, length] = first_character(text);
    if (length == 0) {
      out += "\uFFFD";
    } else if (controls_display(code)) {
      out += "\\u";
      for (const unsigned shift : {12U, 8U, 4U, 0U}) out += "0123456789abcdef"[(code >> shift) & 0xFU];
    } else if (length == 1) {
      escape(text[0]);
    } else {
      out += text.substr(0, length);
    }
    text.remove_prefix(length == 0 ? 1 : length);
  }
}

std::string character_reference(char c) {
  return "&#" + std::to_string(c) + ';';
}

}  // namespace

void append_json_escaped(std::string& out, std::string_view text) {
  append_escaped(
      out, text, [](char c) { return c == '"' || c == '\\'; }, [&](char c) { (out += '\\') += c; });
}

[[gnu::weak]] std::string printable(std::string_view text) {
  std::string out;
  append_escaped(
      out, text, [](char) { return false; }, [](char) {});
  return out;
}

std::string html_escaped(std::string_view text) {
  std::string out;
  append_escaped(
      out, text, [](char c) { return std::string_view("&<>\"'").find(c) != std::string_view::npos; },
      [&](char c) { out += character_reference(c); });
  return out;
}

std::string markdown_escaped(std::string_view text) {
  std::string out;
  append_escaped(
      out, text,
      [](char c) { return std::string_view("\\`*_[]<>&|~#!$@:").find(c) != std::string_view::npos; },
      [&](char c) { (out += '\\') += c; });
  return out;
}

}  // namespace surmise
