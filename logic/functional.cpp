// Terms in OWL functional syntax with full IRIs: the form that the JSON output carries.
#include <algorithm>

#include "logic/term.hpp"

namespace surmise {
namespace {

void write(Term term, std::string& out);

void write_all(std::span<const Term> terms, std::string& out) {
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (i != 0) out += ' ';
    write(terms[i], out);
  }
}

void write_quoted(std::string_view text, std::string& out) {
  out += '"';
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') out += '\\';
    out += letter;
  }
  out += '"';
}

void write_literal(Term literal, std::string& out) {
  write_quoted(literal[0].text(), out);
  if (literal[2].text().empty()) {
    out += "^^";
    write(literal[1], out);
  } else {
    out.append("@").append(literal[2].text());
  }
}

void write_key(Term key, std::string& out) {
  Terms properties(key.operands().begin() + 1, key.operands().end());
  const auto data = std::stable_partition(properties.begin(), properties.end(),
                                          [](Term property) { return !property.is(Kind::DataProperty); });
  write(key[0], out);
  out += " (";
  write_all({properties.begin(), data}, out);
  out += ") (";
  write_all({data, properties.end()}, out);
  out += ')';
}

void write_operands(Term term, std::string& out) {
  if (term.is(Kind::HasKey)) {
    write_key(term, out);
  } else if (term.is(Kind::Declaration)) {
    const bool built_in = term[0].is(Kind::Thing) || term[0].is(Kind::Nothing);
    out.append(keyword(built_in ? Kind::Class : term[0].kind())).append("(");
    write(term[0], out);
    out += ')';
  } else {
    write_all(term.operands(), out);
    // A set whose members were all the same still needs two of them to be valid syntax.
    const bool may_be_single = term.is(Kind::ObjectOneOf) || term.is(Kind::DataOneOf);
    if (first_set_operand(term.kind()) == 0 && term.operands().size() == 1 && !may_be_single) {
      out += ' ';
      write(term[0], out);
    }
  }
}

void write(Term term, std::string& out) {
  switch (term.kind()) {
    case Kind::AnonymousIndividual: out.append("_:").append(term.text()); return;
    case Kind::Variable: out.append("?").append(term.text()); return;
    case Kind::Number: out.append(term.text()); return;
    case Kind::Text: write_quoted(term.text(), out); return;
    case Kind::Literal: write_literal(term, out); return;
    case Kind::Facet: write_all(term.operands(), out); return;
    default: break;
  }
  if (is_atom(term.kind())) {
    out.append("<").append(term.text()).append(">");
    return;
  }
  out.append(keyword(term.kind())).append("(");
  write_operands(term, out);
  out += ')';
}

}  // namespace

std::string functional(Term term) {
  std::string out;
  write(term, out);
  return out;
}

}  // namespace surmise
