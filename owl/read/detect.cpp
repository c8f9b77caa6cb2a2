// Tells the syntax of a document by its first words.
#include "owl/read/readers.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

constexpr CharacterSet name_characters([](char c) {
  return is_letter(c) || is_digit(c) || c == '-' || c == '_' || c == '.' || !is_ascii(c);
});

std::string_view after(std::string_view text, std::string_view mark) {
  const std::size_t found = text.find(mark);
  return found == std::string_view::npos ? std::string_view() : trim(text.substr(found + mark.size()));
}

std::string_view skip_comments(std::string_view text) {
  for (text = trim(text); text.starts_with('#') || text.starts_with('!');) text = after(text, "\n");
  return text;
}

// An IRI of Turtle has no space, and has a slash, a hash or a colon too many for the name of an element.
bool is_xml(std::string_view text) {
  if (!text.starts_with('<')) return false;
  if (text.starts_with("<?") || text.starts_with("<!")) return true;
  const std::string_view tag = text.substr(1, text.find('>') - 1);
  const std::string_view name = tag.substr(0, tag.find_first_of(" \t\n"));
  if (name.find_first_of("/#") < name.size() - 1) return false;
  return name.size() < tag.size() ||
         is_one_of(fold_case(name), {"html", "head", "body", "ontology", "rdf:rdf"});
}

Syntax xml_syntax(const Document& document, std::string_view text) {
  // The root is the first tag that is no comment or declaration.
  while (text.starts_with("<?") || text.starts_with("<!")) {
    if (equal_ignoring_case(text.substr(0, 14), "<!doctype html")) text = "<html>";
    if (text == "<html>") break;
    text = text.starts_with("<!--") ? after(text, "-->") : text.substr(1);
    text.remove_prefix(std::min(text.find('<'), text.size()));
  }
  const std::string_view tag = text.substr(0, text.find('>'));
  std::string_view name = tag.substr(0, tag.find_first_of(" \t\n/"));
  name.remove_prefix(name.find_last_of("<:") + 1);
  if (is_one_of(fold_case(name), {"html", "head", "body"})) {
    document.fail("is an HTML page, not an ontology; the download may have failed");
  }
  return name == "Ontology" && tag.find("rdf:about") == std::string_view::npos ? Syntax::OwlXml
                                                                               : Syntax::RdfXml;
}

bool is_obo_stanza(std::string_view text) {
  return text.starts_with("[Term]") || text.starts_with("[Typedef]") || text.starts_with("[Instance]");
}

}  // namespace

Syntax detect_syntax(const Document& document) {
  const std::string_view text = skip_comments(document.text());
  if (text.empty()) document.fail(trim(document.text()).empty() ? "is empty" : "is empty but for comments");
  if (is_xml(text)) return xml_syntax(document, text);
  if (is_obo_stanza(text)) return Syntax::Obo;

  const std::string_view word = text.substr(0, name_characters.span(text));
  const std::string_view rest = text.substr(word.size());
  if (is_one_of(word, {"Prefix", "Ontology"}) && skip_comments(rest).starts_with('('))
    return Syntax::Functional;
  if (rest.starts_with(':') && is_one_of(word, {"Prefix", "Ontology", "Namespace", "Class", "ObjectProperty",
                                                "DataProperty", "AnnotationProperty", "Individual"})) {
    return Syntax::Manchester;
  }
  if (text.starts_with('{') || (text.starts_with('[') && trim(text.substr(1)).starts_with('{'))) {
    document.fail(
        "is JSON, which surmise does not read; convert an ontology in JSON-LD to Turtle or RDF/XML");
  }
  if (std::string_view("@<[(").find(text[0]) != std::string_view::npos || text.starts_with("_:") ||
      is_one_of(fold_case(word), {"prefix", "base"})) {
    return Syntax::Turtle;
  }
  const bool has_stanza = text.find("\n[T") != std::string_view::npos;
  if (rest.starts_with(':') &&
      (has_stanza || is_one_of(word, {"format-version", "data-version", "ontology"}))) {
    return Syntax::Obo;
  }
  if (text.starts_with("version https://git-lfs")) document.fail("is a Git LFS pointer; run `git lfs pull`");
  std::string_view lines = text;
  document.fail(
      concat("is not an ontology in RDF/XML, OWL/XML, Turtle, OBO, functional or Manchester syntax; ",
             "it starts with ", excerpt(take_line(lines))));
}

}  // namespace surmise
