#include "owl/obo/identifiers.hpp"

#include "owl/text.hpp"

namespace surmise::obo {
namespace {

bool is_url(std::string_view id) {
  return is_one_of(id.substr(0, id.find(':') + 1), {"http:", "https:", "ftp:", "urn:"});
}

bool is_relation_ontology(std::string_view id) {
  return id.starts_with("BFO:") || id.starts_with("RO:");
}

std::string url_encoded(std::string_view text) {
  std::string out;
  for (const char c : text) {
    if (is_letter(c) || is_digit(c) || c == '_' || c == '-' || c == '.' || c == '*') {
      out += c;
    } else {
      out += c == ' ' ? "_" : "%" + hexadecimal(static_cast<unsigned char>(c), 2);
    }
  }
  return out;
}

}  // namespace

void Relation::offer_identifier(std::string_view xref) {
  if (xref.find(':') == std::string_view::npos) return;
  if (identifier.empty() || is_relation_ontology(xref)) identifier = xref;
}

const Relation& Identifiers::relation(std::string_view id) const {
  static const Relation undefined;
  const auto found = relations.find(id);
  return found == relations.end() ? undefined : found->second;
}

std::string Identifiers::iri(std::string_view id) const {
  const std::size_t colon = id.find(':');
  if (colon == std::string_view::npos) {
    const std::string& identifier = relation(id).identifier;
    return identifier.empty() ? concat(ns::obo, short_name(ontology), "#", url_encoded(id)) : iri(identifier);
  }
  if (is_url(id)) return std::string(id);
  const std::string_view space = id.substr(0, colon);
  const std::string_view local = id.substr(colon + 1);
  if (const auto found = spaces.find(space); found != spaces.end()) return concat(found->second, local);
  return concat(ns::obo, space, local.find('_') == std::string_view::npos ? "_" : "#_", url_encoded(local));
}

std::string Identifiers::ontology_iri() const {
  if (ontology == "TEMP") return {};
  return is_url(ontology) ? ontology : concat(ns::obo, ontology, ".owl");
}

}  // namespace surmise::obo
