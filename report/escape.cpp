#include "report/escape.hpp"

namespace surmise {
namespace {

// Copies runs of ordinary ASCII in one piece, and hands each `special` character to `escape`.
void append_escaped(std::string& out, std::string_view text, const auto& special, const auto& escape) {
  while (!text.empty()) {
    std::size_t run = 0;
    while (run < text.size() && text[run] >= ' ' && text[run] <= '~' && !special(text[run])) ++run;
    out += text.substr(0, run);
    text.remove_prefix(run);
    if (text.empty()) return;

    const char32_t code = take_code_point(text);
    if (code == stray_byte) {
      out += "\uFFFD";
    } else if (code <= 0xFFFF && !is_printable(code)) {
      out += "\\u" + hexadecimal(code, 4);
    } else if (code <= '~') {
      escape(static_cast<char>(code));
    } else {
      append_utf8(code, out);
    }
  }
}

std::string character_reference(char c) {
  return "&#" + std::to_string(c) + ';';
}

}  // namespace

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
  // A colon can open a link or an emoji only inside a word.
  std::string tidy;
  for (std::size_t i = 0; i < out.size(); ++i) {
    const std::string_view next = std::string_view(out).substr(i, 3);
    if (next != "\\: " && next != "\\:") tidy += out[i];
  }
  return tidy;
}

}  // namespace surmise
