#include "owl/vocabulary.hpp"

#include <algorithm>
#include <array>

#include "logic/ranges.hpp"
#include "logic/term_scope.hpp"
#include "owl/text.hpp"

namespace surmise {
namespace {

std::string remove_dot_segments(std::string_view path) {
  std::string out;
  while (!path.empty()) {
    const std::string_view segment = path.substr(0, path.find('/', 1));
    path.remove_prefix(segment.size());
    if (segment == "/..") out.erase(out.rfind('/') == std::string::npos ? 0 : out.rfind('/'));
    if (segment != "/.." && segment != "/.") {
      out += segment;
    } else if (path.empty()) {
      out += '/';
    }
  }
  return out;
}

}  // namespace

std::string_view syntax_name(Syntax syntax) {
  constexpr std::array<std::string_view, 6> names{"functional syntax", "RDF/XML", "OWL/XML", "Turtle",
                                                  "Manchester syntax", "OBO"};
  return names[static_cast<std::size_t>(syntax)];
}

Prefixes standard_prefixes() {
  return {{"owl", std::string(ns::owl)},
          {"rdf", std::string(ns::rdf)},
          {"rdfs", std::string(ns::rdfs)},
          {"xml", std::string(ns::xml)},
          {"xsd", std::string(ns::xsd)}};
}

bool is_built_in(std::string_view iri) {
  return iri.starts_with(ns::owl) || iri.starts_with(ns::rdf) || iri.starts_with(ns::rdfs) ||
         iri.starts_with(ns::xsd);
}

bool is_built_in_datatype(std::string_view iri) {
  if (!is_built_in(iri)) return false;
  return iri.starts_with(ns::xsd) || is_one_of(short_name(iri), {"Literal", "PlainLiteral", "XMLLiteral",
                                                                 "langString", "HTML", "real", "rational"});
}

Terms subterms(std::span<const Term> terms) {
  std::vector<bool> seen(Term::id_limit());
  Terms found;
  for (Terms open(terms.begin(), terms.end()); !open.empty();) {
    const Term term = open.back();
    open.pop_back();
    if (seen[term.id()]) continue;
    seen[term.id()] = true;
    found.push_back(term);
    open.insert(open.end(), term.operands().begin(), term.operands().end());
  }
  return found;
}

Terms entities_in(std::span<const Term> terms) {
  Terms found = subterms(terms);
  std::erase_if(found, [](Term term) { return !is_entity(term.kind()); });
  return found;
}

Kind entity_kind(Term entity) {
  return entity == Term::thing() || entity == Term::nothing() ? Kind::Class : entity.kind();
}

std::string_view describe(Kind entity_kind) {
  switch (entity_kind) {
    case Kind::ObjectProperty: return "object property";
    case Kind::DataProperty: return "data property";
    case Kind::AnnotationProperty: return "annotation property";
    case Kind::Datatype: return "datatype";
    case Kind::NamedIndividual: return "individual";
    default: return "class";
  }
}

std::string_view short_name(std::string_view iri) {
  std::size_t start = iri.size();
  while (start > 0 && iri[start - 1] != '#' && iri[start - 1] != '/') --start;
  return iri.substr(start > 0 ? start : iri.rfind(':') + 1);
}

bool has_scheme(std::string_view iri) {
  const auto* end = ranges::find_if(iri, [](char c) {
    return !is_letter(c) && !is_digit(c) && c != '+' && c != '-' && c != '.' && c != '_';
  });
  return end != iri.end() && *end == ':' && is_letter(iri[0]);
}

std::string resolve_iri(std::string_view base, std::string_view reference) {
  if (base.empty() || has_scheme(reference)) return std::string(reference);
  base = base.substr(0, base.find('#'));
  if (reference.empty() || reference[0] == '#') return concat(base, reference);
  base = base.substr(0, base.find('?'));
  if (reference[0] == '?') return concat(base, reference);

  std::size_t root = base.find(':') + 1;
  if (reference.starts_with("//")) return concat(base.substr(0, root), reference);
  const bool has_authority = base.substr(root).starts_with("//");
  if (has_authority) root = std::min(base.find('/', root + 2), base.size());
  std::string_view folder = base.substr(root);
  folder = folder.empty() && has_authority ? "/" : folder.substr(0, folder.rfind('/') + 1);
  const std::string_view path = reference.substr(0, reference.find_first_of("?#"));
  return concat(base.substr(0, root), remove_dot_segments(concat(path[0] == '/' ? "" : folder, path)),
                reference.substr(path.size()));
}

bool is_plain_iri(std::string_view iri) {
  static constexpr CharacterSet plain([](char c) { return c >= ' ' && c <= '~' && c != '<' && c != '>'; });
  return plain.span(iri) == iri.size();
}

std::string escape_iri(std::string_view iri, bool spaces) {
  if (is_plain_iri(iri) && !spaces) return std::string(iri);
  std::string out;
  while (!iri.empty()) {
    const std::string_view rest = iri;
    const char32_t code = take_code_point(iri);
    const bool escaped = !is_printable(code) || code == '<' || code == '>' || (spaces && code == ' ');
    for (const char byte : rest.substr(0, rest.size() - iri.size())) {
      out += escaped ? "%" + hexadecimal(static_cast<unsigned char>(byte), 2) : std::string(1, byte);
    }
  }
  return out;
}

Term literal(std::string_view text, std::string_view datatype, std::string_view language) {
  const auto lasting = [](Kind kind, std::string_view name) {
    const TermScope::Use forever(TermScope::process());
    return Term::atom(kind, name);
  };
  static const Term string_type = lasting(Kind::Datatype, xsd_string);
  static const Term tagged_type = lasting(Kind::Datatype, concat(ns::rdf, "langString"));
  static const Term no_language = lasting(Kind::Text, "");
  if (datatype.starts_with(ns::rdf) && datatype.ends_with("#PlainLiteral")) {
    datatype = {};
    if (const std::size_t at = text.rfind('@'); language.empty() && at != std::string_view::npos) {
      const std::string_view tag = text.substr(at + 1);
      if (ranges::all_of(tag, is_language_character)) {
        language = tag;
        text = text.substr(0, at);
      }
    }
  }
  const Term value = Term::atom(Kind::Text, text);
  if (language.empty()) {
    const Term type = datatype.empty() ? string_type : Term::atom(Kind::Datatype, escape_iri(datatype));
    return Term::make(Kind::Literal, {value, type, no_language});
  }
  std::string tag = fold_case(language);
  std::replace_if(
      tag.begin(), tag.end(), [](char c) { return !is_language_character(c); }, '-');
  return Term::make(Kind::Literal,
                    {value, tagged_type, tag.empty() ? no_language : Term::atom(Kind::Text, tag)});
}

}  // namespace surmise
