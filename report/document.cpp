#include "report/document.hpp"

#include <algorithm>

#include "logic/ranges.hpp"
#include "owl/manchester.hpp"
#include "owl/text.hpp"

namespace surmise {

Block& Block::add(Line content, Style child_style) {
  children.push_back({child_style, std::move(content)});
  return children.back();
}

void Block::add_each(std::span<const Term> terms) {
  if (children.empty()) children.reserve(terms.size());
  for (const Term term : terms) add({term});
}

std::string to_text(const Line& line, const Names& names) {
  std::string text;
  for (const Piece& piece : line) text += piece.term ? render(piece.term, names) : piece.text;
  return text;
}

std::string to_format(const Block& root, const Names& names, std::string_view format, bool colour) {
  if (format == "markdown") return to_markdown(root, names);
  return format == "html" ? to_html(root, names) : to_text(root, names, colour);
}

Line operator+(Line first, const Line& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string counted(std::size_t count, std::string_view noun) {
  return count_of(count, noun, concat(noun, "s"));
}

Line listed(std::span<const Term> terms, std::size_t most) {
  Line line;
  const std::size_t shown = std::min(terms.size(), most);
  for (std::size_t i = 0; i < shown; ++i) {
    if (i > 0) line.emplace_back(", ");
    line.emplace_back(terms[i]);
  }
  if (shown < terms.size()) line.emplace_back(" and " + std::to_string(terms.size() - shown) + " more");
  return line;
}

Line in_a_row(std::span<const Axiom> axioms) {
  Line line;
  for (const Axiom axiom : axioms) line.insert(line.end(), {line.empty() ? "" : "; ", axiom});
  return line;
}

Terms by_iri(Terms entities) {
  sort_stably(entities, [](Term a, Term b) { return a.text() < b.text(); });
  return entities;
}

std::string link_target(Term entity) {
  const std::string_view iri = entity.text();
  if (!iri.starts_with("http://") && !iri.starts_with("https://")) return "";
  std::string target;
  for (const char c : iri) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte > ' ' && byte < 0x7F && std::string_view("\"'<>()[]\\`|").find(c) == std::string_view::npos) {
      target += c;
    } else {
      target += '%' + hexadecimal(byte, 2);
    }
  }
  return target;
}

}  // namespace surmise
