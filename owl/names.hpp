// The names by which people know entities: labels, short names, CURIEs and IRIs.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"

namespace surmise {

class NameIndex;

// The indexes of labels and short names are built on first use, so looking up IRIs costs almost nothing.
// Any thread may call the const methods.
class Names {
 public:
  Names();
  explicit Names(const Ontology& ontology);  // keeps no reference to it
  Names(Names&& other) noexcept;
  Names& operator=(Names&& other) noexcept;
  ~Names();

  // Names that know all of these, and to which more can be added. These must outlive them, and stay
  // unchanged.
  [[nodiscard]] Names extended() const;

  // Also knows the entities, labels and prefixes of another ontology, such as a file of observations.
  void add(const Ontology& ontology);
  // Also knows the entities in these terms, such as the new individuals of an observation.
  void add(std::span<const Term> terms);
  // Takes "ex: http://example.org/" or "ex=http://example.org/". Throws InputError on anything else.
  void add_prefix(std::string_view declaration);

  [[nodiscard]] bool knows(Term entity) const;

  // The known entities of these kinds that `name` can mean, sorted. It is an IRI with or without angle
  // brackets, a CURIE, a short name, or a label with or without quotes. Letter case counts only if needed.
  [[nodiscard]] Terms candidates(std::string_view name, std::span<const Kind> kinds) const;

  // The one candidate. Throws InputError that lists several, or the nearest known names if there is none.
  [[nodiscard]] Term resolve(std::string_view name, std::span<const Kind> kinds) const;

  // The messages of `resolve`.
  [[nodiscard]] std::string unknown(std::string_view name, std::span<const Kind> kinds) const;
  static std::string ambiguous(std::string_view name, std::span<const Term> found);

  // Up to three known names of these kinds that are spelt much like `name`, nearest first.
  [[nodiscard]] std::vector<std::string> nearest(std::string_view name, std::span<const Kind> kinds) const;

  // The IRI for a name that is not known: its expansion, or else the name in the ontology's namespace.
  [[nodiscard]] std::string new_iri(std::string_view name) const;

  // The friendliest spelling that reads back as this entity alone: its label (quoted if need be), short name,
  // CURIE or <IRI>. It is valid UTF-8 without control characters.
  [[nodiscard]] std::string display(Term entity) const;

  // The preferred label as the ontology has it, or nothing. Pass it through `printable` for a terminal.
  [[nodiscard]] std::string_view label(Term entity) const;

 private:
  std::unique_ptr<NameIndex> index_;
};

}  // namespace surmise
