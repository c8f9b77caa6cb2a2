#include "owl/write/writers.hpp"

#include "logic/ranges.hpp"
#include "owl/grammar.hpp"
#include "owl/text.hpp"

namespace surmise {

void Sink::write(std::string_view text) {
  static constexpr CharacterSet plain(
      [](char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; });
  while (!text.empty()) {
    const std::size_t length = plain.span(text);
    out_ << text.substr(0, length);
    text.remove_prefix(length);
    if (text.empty()) break;
    const std::string_view start = text;
    const char32_t code = take_code_point(text);
    if (code < 0xA0 || code == 0xFFFE || code == 0xFFFF || code == stray_byte) {
      leave_out("control characters in literals, replaced by U+FFFD");
      out_ << "\uFFFD";
    } else {
      out_ << start.substr(0, start.size() - text.size());
    }
  }
}

void write_sorted(const Terms& axioms, std::string (*text_of)(Axiom), Sink& sink) {
  std::vector<std::pair<int, std::string>> lines;
  lines.reserve(axioms.size());
  for (const Axiom axiom : axioms) {
    lines.emplace_back(axiom.is(Kind::Declaration) ? 0 : (is_logical_axiom(axiom.kind()) ? 2 : 1),
                       text_of(axiom));
  }
  ranges::sort(lines);
  for (const auto& [group, line] : lines) sink.write(line);
}

std::string xml_escaped(std::string_view text) {
  std::string out;
  for (const char c : text) {
    switch (c) {
      case '&': out += "&amp;"; break;
      case '<': out += "&lt;"; break;
      case '>': out += "&gt;"; break;
      case '"': out += "&quot;"; break;
      case '\r': out += "&#13;"; break;
      default: out += c;
    }
  }
  return out;
}

std::string xml_attribute(std::string_view name, std::string_view value) {
  return concat(" ", name, "=\"", xml_escaped(value), "\"");
}

Terms written_operands(Term term) {
  Terms operands(term.operands().begin(), term.operands().end());
  const auto first = first_set_operand(term.kind());
  const bool one_is_enough = term.is(Kind::ObjectOneOf) || term.is(Kind::DataOneOf) ||
                             term.is(Kind::HasKey) || term.is(Kind::DatatypeRestriction) || is_vacuous(term);
  if (first && operands.size() == *first + 1 && !one_is_enough) operands.push_back(operands.back());
  return operands;
}

}  // namespace surmise
