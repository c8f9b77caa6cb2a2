// The IRIs of OBO identifiers, and what the Typedef stanzas say of relations.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "owl/vocabulary.hpp"

namespace surmise::obo {

struct Relation {
  std::string identifier;  // the cross-reference that stands for a short name such as part_of
  bool is_metadata = false;
  bool is_class_level = false;

  void offer_identifier(std::string_view xref);
};

struct Identifiers {
  std::string ontology = "TEMP";
  Prefixes spaces = standard_prefixes();
  std::map<std::string, Relation, std::less<>> relations;

  [[nodiscard]] std::string iri(std::string_view id) const;
  [[nodiscard]] std::string ontology_iri() const;
  [[nodiscard]] const Relation& relation(std::string_view id) const;
};

}  // namespace surmise::obo
