// The tables behind Names. Each is built on first use, from any thread.
#pragma once

#include <memory>
#include <optional>

#include "logic/lazy.hpp"
#include "logic/term_map.hpp"
#include "owl/ontology.hpp"

namespace surmise {

// In the order of their likelihood in an axiom.
constexpr std::array entity_kinds{Kind::Class,           Kind::ObjectProperty, Kind::DataProperty,
                                  Kind::NamedIndividual, Kind::Datatype,       Kind::AnnotationProperty};

bool is_among(Term entity, std::span<const Kind> kinds);

struct NameSearch {
  std::span<const Kind> kinds;
  bool stops_when_ambiguous = false;  // thousands of entities may share a short name such as `this`
  Terms found;
};

// From spellings to entities. One flat table, since most runs build it to look up only a few names.
class SpellingTable {
 public:
  struct Entry {
    std::string_view spelling;
    Term entity;
    std::uint32_t next;
  };

  explicit SpellingTable(std::size_t capacity) : heads_(capacity + 1) { entries_.reserve(capacity); }

  void add(std::string_view spelling, Term entity);
  void find(std::string_view spelling, NameSearch& search) const;
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

 private:
  [[nodiscard]] std::size_t bucket(std::string_view spelling) const;

  std::vector<std::uint32_t> heads_;
  std::vector<Entry> entries_;
};

class NameIndex {
 public:
  const NameIndex* base = nullptr;  // knows further names, and does not change
  Prefixes prefixes;
  std::string home;  // the namespace of new names, if the ontology has an IRI

  void add(Term entity);
  void add_annotations(const Terms& annotations);
  [[nodiscard]] bool knows(Term entity) const {
    return (entity.id() < known_.size() && known_[entity.id()]) || (base != nullptr && base->knows(entity));
  }

  // Tries each way to read the name in turn, until one finds something.
  void find(std::string_view name, NameSearch& search) const;

  // The expansion of a CURIE with a declared prefix.
  [[nodiscard]] std::optional<std::string> expand(std::string_view name) const;
  [[nodiscard]] std::string_view label(Term entity) const;
  // Its own short names and labels, without letter case.
  [[nodiscard]] const SpellingTable& folded() const;

 private:
  struct Labels {
    SpellingTable table;
    TermMap<Axiom> preferred;
    bool are_foreign = false;
  };
  struct Folded {
    std::vector<std::string> spellings;
    SpellingTable table;
  };

  using Spellings = const SpellingTable& (NameIndex::*)() const;

  void drop_tables();
  void look_up(Spellings table, std::string_view spelling, NameSearch& search) const;
  [[nodiscard]] Axiom preferred_label(Term entity) const;
  [[nodiscard]] const SpellingTable& label_texts() const { return labels().table; }
  void find_iri(std::string_view iri, NameSearch& search) const;
  void find_identifier(std::string_view name, NameSearch& search) const;
  [[nodiscard]] const SpellingTable& short_names() const;
  [[nodiscard]] const Labels& labels() const;
  void add_label(Axiom axiom, Labels& labels) const;

  Terms entities_;
  std::vector<bool> known_;  // by term id
  Terms annotations_;
  Lazy<SpellingTable> short_names_;
  Lazy<Labels> labels_;
  Lazy<Folded> folded_;
};

}  // namespace surmise
