#include "owl/names.hpp"

#include <algorithm>
#include <mutex>
#include <tuple>
#include <utility>

#include "logic/error.hpp"
#include "logic/term_map.hpp"
#include "owl/spelling.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

constexpr std::array entity_kinds{Kind::Class,           Kind::ObjectProperty, Kind::DataProperty,
                                  Kind::NamedIndividual, Kind::Datatype,       Kind::AnnotationProperty};
constexpr std::string_view fallback_namespace = "urn:surmise:new#";

bool is_among(Term entity, std::span<const Kind> kinds) {
  return std::find(kinds.begin(), kinds.end(), entity_kind(entity)) != kinds.end();
}

// The kinds that a reader could take the entity's name for.
std::span<const Kind> rivals_of(Term entity) {
  const std::span all(entity_kinds);
  const auto place = std::find(all.begin(), all.end(), entity_kind(entity));
  return place < all.begin() + 3 ? all.first(3) : std::span(place, 1);
}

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

// Among English names, a short name in words fits better than a label in another language.
void drop_stray_languages(TermMap<Axiom>& preferred) {
  const auto foreign = std::count_if(preferred.begin(), preferred.end(),
                                     [](const auto& entry) { return is_foreign(entry.second); });
  if (2 * static_cast<std::size_t>(foreign) > preferred.size()) return;
  absl::erase_if(preferred, [](const auto& entry) {
    const std::string_view name = short_name(entry.first.text());
    return is_foreign(entry.second) && name.size() > 2 && std::none_of(name.begin(), name.end(), is_digit);
  });
}

// From spellings to entities. One flat table, since most runs build it to look up only a few names.
class SpellingTable {
 public:
  explicit SpellingTable(std::size_t capacity) : heads_(capacity + 1) { entries_.reserve(capacity); }

  void add(std::string_view spelling, Term entity) {
    std::uint32_t& head = heads_[bucket(spelling)];
    entries_.push_back({spelling, entity, head});
    head = static_cast<std::uint32_t>(entries_.size());
  }

  void find(std::string_view spelling, std::span<const Kind> kinds, Terms& found) const {
    for (std::uint32_t link = heads_[bucket(spelling)]; link != 0; link = entries_[link - 1].next) {
      const Entry& entry = entries_[link - 1];
      if (entry.spelling == spelling && is_among(entry.entity, kinds)) found.push_back(entry.entity);
    }
  }

  struct Entry {
    std::string_view spelling;
    Term entity;
    std::uint32_t next;
  };
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

 private:
  [[nodiscard]] std::size_t bucket(std::string_view spelling) const {
    return std::hash<std::string_view>()(spelling) % heads_.size();
  }

  std::vector<std::uint32_t> heads_;
  std::vector<Entry> entries_;
};

template <typename Value>
class Lazy {
 public:
  template <typename Make>
  const Value& get(Make make) const {
    const std::lock_guard lock(mutex_);
    if (!value_) value_ = std::make_unique<Value>(make());
    return *value_;
  }
  void reset() { value_.reset(); }

 private:
  mutable std::mutex mutex_;
  mutable std::unique_ptr<Value> value_;
};

}  // namespace

class Names::Index {
 public:
  struct Labels {
    SpellingTable table;
    TermMap<Axiom> preferred;
  };
  struct Folded {
    std::vector<std::string> spellings;
    SpellingTable table;
  };

  Prefixes prefixes;
  std::string home;  // the namespace of new names, if the ontology has an IRI
  Terms annotations;

  [[nodiscard]] bool knows(Term entity) const { return entity.id() < known_.size() && known_[entity.id()]; }

  void add(Term entity) {
    if (knows(entity)) return;
    if (entity.id() >= known_.size()) known_.resize(Term::id_limit());
    known_[entity.id()] = true;
    entities_.push_back(entity);
    drop_tables();
  }

  void drop_tables() {
    short_names_.reset();
    labels_.reset();
    folded_.reset();
  }

  void find_iri(std::string_view iri, std::span<const Kind> kinds, Terms& found) const {
    for (const Kind kind : kinds) {
      if (const Term entity = Term::find(kind, iri); knows(entity)) found.push_back(entity);
    }
  }

  // The expansion of a CURIE with a declared prefix.
  [[nodiscard]] std::optional<std::string> expand(std::string_view name) const {
    const std::size_t colon = name.find(':');
    if (colon == std::string_view::npos) return std::nullopt;
    static const Prefixes standard = standard_prefixes();
    for (const Prefixes* table : {&prefixes, &standard}) {
      const auto found = table->find(name.substr(0, colon));
      if (found != table->end()) return concat(found->second, name.substr(colon + 1));
    }
    return std::nullopt;
  }

  // Tries an IRI, a CURIE, and an OBO identifier such as GO:0008150.
  void find_identifier(std::string_view name, std::span<const Kind> kinds, Terms& found) const {
    const std::size_t colon = name.find(':');
    if (colon == std::string_view::npos) return;
    find_iri(name, kinds, found);
    if (!found.empty()) return;
    if (const auto iri = expand(name)) find_iri(*iri, kinds, found);
    if (!found.empty() || name.substr(colon).starts_with("://")) return;
    const std::string local = concat(name.substr(0, colon), "_", name.substr(colon + 1));
    find_iri(concat(ns::obo, local), kinds, found);
    if (found.empty()) short_names().find(colon == 0 ? name.substr(1) : local, kinds, found);
  }

  const SpellingTable& short_names() const {
    return short_names_.get([&] {
      SpellingTable table(entities_.size());
      for (const Term entity : entities_) table.add(short_name(entity.text()), entity);
      return table;
    });
  }

  const Labels& labels() const {
    return labels_.get([&] {
      Labels labels{SpellingTable(annotations.size())};
      for (const Axiom axiom : annotations) add_label(axiom, labels);
      drop_stray_languages(labels.preferred);
      return labels;
    });
  }

  const SpellingTable& folded() const {
    const auto make = [&] {
      const std::size_t count = short_names().entries().size() + labels().table.entries().size();
      Folded folded{{}, SpellingTable(count)};
      folded.spellings.reserve(count);  // so that the table's views stay valid
      for (const SpellingTable* table : {&short_names(), &labels().table}) {
        for (const auto& entry : table->entries()) {
          folded.table.add(folded.spellings.emplace_back(fold_case(entry.spelling)), entry.entity);
        }
      }
      return folded;
    };
    return folded_.get(make).table;
  }

 private:
  void add_label(Axiom axiom, Labels& labels) const {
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

  Terms entities_;
  std::vector<bool> known_;  // by term id
  Lazy<SpellingTable> short_names_;
  Lazy<Labels> labels_;
  Lazy<Folded> folded_;
};

Names::Names() : index_(std::make_unique<Index>()) {
  for (const Term built_in : {Term::thing(), Term::nothing(), Term::universal_role(), Term::empty_role()}) {
    index_->add(built_in);
  }
}

Names::Names(const Ontology& ontology) : Names() {
  add(ontology);
  if (ontology.iri.empty()) return;
  index_->home =
      ontology.iri.ends_with('/') || ontology.iri.ends_with('#') ? ontology.iri : ontology.iri + '#';
}

Names::Names(Names&& other) noexcept = default;
Names& Names::operator=(Names&& other) noexcept = default;
Names::~Names() = default;

void Names::add(const Ontology& ontology) {
  for (const Term entity : ontology.entities) index_->add(entity);
  index_->prefixes.insert(ontology.prefixes.begin(), ontology.prefixes.end());
  index_->annotations.insert(index_->annotations.end(), ontology.annotations.begin(),
                             ontology.annotations.end());
  index_->drop_tables();
}

void Names::add(std::span<const Term> terms) {
  for (const Term entity : entities_in(terms)) index_->add(entity);
}

void Names::add_prefix(std::string_view declaration) {
  const std::size_t end = std::min(declaration.find_first_of(":="), declaration.size());
  const std::string_view name = trim(declaration.substr(0, end));
  std::string_view iri =
      trim(declaration.substr(std::min(declaration.find_first_not_of(":= ", end), declaration.size())));
  if (iri.starts_with('<') && iri.ends_with('>')) iri = iri.substr(1, iri.size() - 2);
  if (!has_scheme(iri) || bare_name_characters.span(name) != name.size()) {
    throw InputError(
        concat("the prefix ", excerpt(declaration), " is not of the form 'ex: http://example.org/'"));
  }
  index_->prefixes[std::string(name)] = escape_iri(iri);
}

bool Names::knows(Term entity) const {
  return index_->knows(entity);
}

Terms Names::candidates(std::string_view name, std::span<const Kind> kinds) const {
  name = trim(name);
  Terms found;
  const auto quoted = inside_quotes(name);
  if (name.starts_with('<') && name.ends_with('>')) {
    index_->find_iri(name.substr(1, name.size() - 2), kinds, found);
  } else if (quoted) {
    const std::string text = unescape(*quoted);
    index_->labels().table.find(text, kinds, found);
    if (found.empty()) index_->labels().table.find(*quoted, kinds, found);
    if (found.empty()) index_->short_names().find(text, kinds, found);
    if (found.empty()) index_->find_identifier(text, kinds, found);
    if (found.empty()) index_->folded().find(fold_case(text), kinds, found);
  } else {
    index_->find_identifier(name, kinds, found);
    if (found.empty()) {
      index_->labels().table.find(name, kinds, found);
      index_->short_names().find(name, kinds, found);
    }
    // An individual spelt in other letter case may well be a new one, and in an IRI the case always counts.
    const bool exact = (kinds.size() == 1 && kinds[0] == Kind::NamedIndividual) ||
                       name.find("://") != std::string_view::npos;
    if (found.empty() && !exact) index_->folded().find(fold_case(name), kinds, found);
  }
  sort_unique(found);
  return found;
}

Term Names::resolve(std::string_view name, std::span<const Kind> kinds) const {
  const Terms found = candidates(name, kinds);
  if (found.size() == 1) return found[0];
  throw InputError(found.empty() ? unknown(name, kinds) : ambiguous(name, found));
}

std::string Names::unknown(std::string_view name, std::span<const Kind> kinds) const {
  const std::string shown = excerpt(inside_quotes(name).value_or(name));
  std::vector<std::string> words;
  for (const Kind kind : kinds) words.emplace_back(describe(kind));
  const std::string message = concat("unknown ", join(words, " or "), " ", shown);
  if (const Terms others = candidates(name, entity_kinds); !others.empty() && !is_among(others[0], kinds)) {
    return concat(message, ": the ontology has only the ", describe(entity_kind(others[0])), " ",
                  display(others[0]));
  }
  const std::vector<std::string> near = nearest(name, kinds);
  return near.empty() ? message : concat(message, "; did you mean ", join(near, " or "), "?");
}

std::string Names::ambiguous(std::string_view name, std::span<const Term> found) {
  constexpr std::size_t most = 8;
  std::vector<std::string> choices;
  for (const Term entity : found)
    choices.push_back(concat("<", entity.text(), "> (", describe(entity_kind(entity)), ")"));
  std::sort(choices.begin(), choices.end());
  if (choices.size() > most) {
    choices.resize(most);
    choices.push_back(count_of(found.size() - most, "other", "others"));
  }
  return concat(excerpt(inside_quotes(name).value_or(name)), " is ambiguous: it could be ",
                join(choices, " or "));
}

std::vector<std::string> Names::nearest(std::string_view name, std::span<const Kind> kinds) const {
  constexpr std::size_t most = 3;
  constexpr std::size_t longest = 300;
  name = inside_quotes(name).value_or(name);
  if (name.starts_with('<') && name.ends_with('>')) name = name.substr(1, name.size() - 2);
  const std::string iri = index_->expand(name).value_or(std::string(name));
  std::string wanted =
      fold_case((iri.find("://") == std::string::npos ? iri : short_name(iri)).substr(0, longest));
  std::replace(wanted.begin(), wanted.end(), ':', '_');

  const std::size_t limit = std::min<std::size_t>((wanted.size() + 1) / 3, 4);
  std::vector<std::tuple<std::size_t, std::string_view, Term>> ranked;
  for (const auto& [spelling, entity, next] : index_->folded().entries()) {
    if (!is_among(entity, kinds)) continue;
    if (const std::size_t distance = edit_distance(wanted, spelling, limit); distance <= limit) {
      ranked.emplace_back(distance, spelling, entity);
    } else if (wanted.size() >= 4 && spelling.find(wanted) != std::string_view::npos) {
      ranked.emplace_back(limit + spelling.size() - wanted.size(), spelling, entity);
    }
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<std::string> names;
  for (std::size_t i = 0; i < ranked.size() && names.size() < most; ++i) {
    std::string shown = display(std::get<Term>(ranked[i]));
    if (std::find(names.begin(), names.end(), shown) == names.end()) names.push_back(std::move(shown));
  }
  return names;
}

std::string Names::new_iri(std::string_view name) const {
  if (name.starts_with('<') && name.ends_with('>')) return escape_iri(name.substr(1, name.size() - 2));
  const auto quoted = inside_quotes(name);
  if (!quoted) {
    if (const auto iri = index_->expand(name)) return escape_iri(*iri);
    if (has_scheme(name)) return escape_iri(name);
    if (name.starts_with(':')) name.remove_prefix(1);
  }
  const std::string home = index_->expand(":").value_or(index_->home);
  return concat(home.empty() ? fallback_namespace : home,
                escape_iri(quoted ? unescape(*quoted) : name, true));
}

std::string Names::display(Term entity) const {
  const std::string_view iri = entity.text();
  const auto reads_back = [&](const std::string& spelling) {
    const Terms found = candidates(spelling, rivals_of(entity));
    if (found.empty()) return !knows(entity) && new_iri(spelling) == iri;
    return std::all_of(found.begin(), found.end(), [&](Term other) { return other.text() == iri; });
  };
  const auto works_bare = [&](const std::string& spelling) {
    return is_bare_name(spelling) && reads_back(spelling);
  };

  for (const std::string_view text : {label(entity), short_name(iri)}) {
    if (text.empty() || (entity.is(Kind::Datatype) && is_built_in(iri))) continue;
    if (std::string bare(text); works_bare(bare)) return bare;
    if (std::string quoted = in_quotes(text, '\''); reads_back(quoted)) return quoted;
  }
  std::string best = concat("<", printable(iri), ">");
  const Prefixes standard = standard_prefixes();
  for (const Prefixes* table : {&standard, &std::as_const(index_->prefixes)}) {
    for (const auto& [name, start] : *table) {
      if (!iri.starts_with(start)) continue;
      std::string curie = concat(name, ":", iri.substr(start.size()));
      if (curie.size() < best.size() && works_bare(curie)) best = std::move(curie);
    }
  }
  return best;
}

std::string_view Names::label(Term entity) const {
  const TermMap<Axiom>& preferred = index_->labels().preferred;
  const auto found = preferred.find(entity);
  return found == preferred.end() ? std::string_view() : trim(found->second[2][0].text());
}

}  // namespace surmise
