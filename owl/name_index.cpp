#include "owl/name_index.hpp"

#include <tuple>

#include "logic/ranges.hpp"
#include "owl/spelling.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

// Lower is better: rdfs:label before SKOS, and English before no language before others.
auto label_rank(Axiom assertion) {
  const std::string_view language = assertion[2][2].text();
  const int foreign = language == "en" ? 0 : (language.empty() ? 1 : (language.starts_with("en-") ? 2 : 3));
  return std::tuple(foreign == 3, assertion[0].text() != rdfs_label, foreign, language,
                    assertion[2][0].text());
}

bool is_foreign(Axiom assertion) {
  return std::get<0>(label_rank(assertion));
}

bool is_in_words(Term entity) {
  const std::string_view name = short_name(entity.text());
  return name.size() > 2 && ranges::none_of(name, is_digit) && !is_built_in(entity.text());
}

// Axioms read in a foreign language only if most labels are in one, and the properties have labels too.
bool reads_as_foreign(const TermMap<Axiom>& preferred, const Terms& entities) {
  constexpr std::size_t several = 3;
  const auto foreign =
      ranges::count_if(preferred, [](const auto& entry) { return is_foreign(entry.second); });
  if (2 * static_cast<std::size_t>(foreign) <= preferred.size()) return false;
  std::size_t unlabelled = 0;
  for (const Term entity : entities) {
    if (!entity.is(Kind::ObjectProperty)) continue;
    if (preferred.contains(entity)) return true;
    if (is_in_words(entity)) ++unlabelled;
  }
  return unlabelled < several;
}

}  // namespace

bool is_among(Term entity, std::span<const Kind> kinds) {
  return ranges::contains(kinds, entity_kind(entity));
}

void SpellingTable::add(std::string_view spelling, Term entity) {
  std::uint32_t& head = heads_[bucket(spelling)];
  entries_.push_back({spelling, entity, head});
  head = static_cast<std::uint32_t>(entries_.size());
}

void SpellingTable::find(std::string_view spelling, NameSearch& search) const {
  for (std::uint32_t link = heads_[bucket(spelling)]; link != 0; link = entries_[link - 1].next) {
    const Entry& entry = entries_[link - 1];
    if (entry.spelling != spelling || !is_among(entry.entity, search.kinds)) continue;
    search.found.push_back(entry.entity);
    if (search.stops_when_ambiguous && entry.entity.text() != search.found[0].text()) return;
  }
}

std::size_t SpellingTable::bucket(std::string_view spelling) const {
  return std::hash<std::string_view>()(spelling) % heads_.size();
}

void NameIndex::add(Term entity) {
  if (knows(entity)) return;
  if (entity.id() >= known_.size()) known_.resize(Term::id_limit());
  known_[entity.id()] = true;
  entities_.push_back(entity);
  drop_tables();
}

void NameIndex::add_annotations(const Terms& annotations) {
  annotations_.insert(annotations_.end(), annotations.begin(), annotations.end());
  if (!annotations.empty()) drop_tables();
}

void NameIndex::drop_tables() {
  short_names_.reset();
  labels_.reset();
  folded_.reset();
}

void NameIndex::look_up(Spellings table, std::string_view spelling, NameSearch& search) const {
  if (base != nullptr) base->look_up(table, spelling, search);
  if (!entities_.empty() || !annotations_.empty()) (this->*table)().find(spelling, search);
}

void NameIndex::find(std::string_view name, NameSearch& search) const {
  const Terms& found = search.found;
  if (name.starts_with('<') && name.ends_with('>')) return find_iri(name.substr(1, name.size() - 2), search);
  if (const auto quoted = inside_quotes(name)) {
    const std::string text = unescape(*quoted);
    look_up(&NameIndex::label_texts, text, search);
    if (found.empty()) look_up(&NameIndex::label_texts, *quoted, search);
    if (found.empty()) look_up(&NameIndex::short_names, text, search);
    if (found.empty()) find_identifier(text, search);
    if (found.empty()) look_up(&NameIndex::folded, fold_case(text), search);
    return;
  }
  find_identifier(name, search);
  if (!found.empty()) return;
  look_up(&NameIndex::label_texts, name, search);
  look_up(&NameIndex::short_names, name, search);
  // An individual spelt in other letter case may well be a new one, and in an IRI the case always counts.
  const bool exact = (search.kinds.size() == 1 && search.kinds[0] == Kind::NamedIndividual) ||
                     name.find("://") != std::string_view::npos;
  if (found.empty() && !exact) look_up(&NameIndex::folded, fold_case(name), search);
}

void NameIndex::find_iri(std::string_view iri, NameSearch& search) const {
  for (const Kind kind : search.kinds) {
    if (const Term entity = Term::find(kind, iri); knows(entity)) search.found.push_back(entity);
  }
}

// Tries an IRI, a CURIE, and an OBO identifier such as GO:0008150.
void NameIndex::find_identifier(std::string_view name, NameSearch& search) const {
  const std::size_t colon = name.find(':');
  if (colon == std::string_view::npos) return;
  find_iri(name, search);
  if (!search.found.empty()) return;
  if (const auto iri = expand(name)) find_iri(*iri, search);
  if (!search.found.empty() || name.substr(colon).starts_with("://")) return;
  const std::string local = concat(name.substr(0, colon), "_", name.substr(colon + 1));
  find_iri(concat(ns::obo, local), search);
  if (search.found.empty()) look_up(&NameIndex::short_names, colon == 0 ? name.substr(1) : local, search);
}

std::optional<std::string> NameIndex::expand(std::string_view name) const {
  const std::size_t colon = name.find(':');
  if (colon == std::string_view::npos) return std::nullopt;
  static const Prefixes standard = standard_prefixes();
  for (const Prefixes* table : {&prefixes, &standard}) {
    const auto found = table->find(name.substr(0, colon));
    if (found != table->end()) return concat(found->second, name.substr(colon + 1));
  }
  return std::nullopt;
}

Axiom NameIndex::preferred_label(Term entity) const {
  const Axiom inherited = base != nullptr ? base->preferred_label(entity) : Axiom();
  if (annotations_.empty()) return inherited;
  const TermMap<Axiom>& preferred = labels().preferred;
  const auto own = preferred.find(entity);
  return own == preferred.end() || (inherited && label_rank(inherited) < label_rank(own->second))
             ? inherited
             : own->second;
}

std::string_view NameIndex::label(Term entity) const {
  const Axiom assertion = preferred_label(entity);
  return assertion ? trim(assertion[2][0].text()) : std::string_view();
}

const SpellingTable& NameIndex::short_names() const {
  return short_names_.get([&] {
    SpellingTable table(entities_.size());
    for (const Term entity : entities_) table.add(short_name(entity.text()), entity);
    return table;
  });
}

const NameIndex::Labels& NameIndex::labels() const {
  return labels_.get([&] {
    Labels labels{SpellingTable(annotations_.size())};
    for (const Axiom axiom : annotations_) add_label(axiom, labels);
    // Among English names, a short name in words fits better than a label in another language.
    const auto is_stray = [](const auto& entry) {
      return is_foreign(entry.second) && is_in_words(entry.first);
    };
    labels.are_foreign =
        base != nullptr ? base->labels().are_foreign : reads_as_foreign(labels.preferred, entities_);
    if (!labels.are_foreign) absl::erase_if(labels.preferred, is_stray);
    return labels;
  });
}

void NameIndex::add_label(Axiom axiom, Labels& labels) const {
  if (!axiom.is(Kind::AnnotationAssertion) || !is_label_property(axiom[0].text()) ||
      !axiom[2].is(Kind::Literal) || trim(axiom[2][0].text()).empty()) {
    return;
  }
  for (const Kind kind : entity_kinds) {
    const Term entity = Term::find(kind, axiom[1].text());
    if (!knows(entity)) continue;
    labels.table.add(trim(axiom[2][0].text()), entity);
    Axiom& best = labels.preferred[entity];
    if (!best || label_rank(axiom) < label_rank(best)) best = axiom;
  }
}

const SpellingTable& NameIndex::folded() const {
  const auto make = [&] {
    const std::size_t count = short_names().entries().size() + labels().table.entries().size();
    Folded folded{{}, SpellingTable(count)};
    folded.spellings.reserve(count);  // so that the table's views stay valid
    for (const SpellingTable* table : {&short_names(), &labels().table}) {
      for (const auto& entry : table->entries())
        folded.table.add(folded.spellings.emplace_back(fold_case(entry.spelling)), entry.entity);
    }
    return folded;
  };
  return folded_.get(make).table;
}

}  // namespace surmise
