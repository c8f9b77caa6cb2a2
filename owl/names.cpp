#include "owl/names.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "logic/error.hpp"
#include "logic/ranges.hpp"
#include "owl/name_index.hpp"
#include "owl/spelling.hpp"
#include "owl/text.hpp"
#include "owl/tuning.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

constexpr std::string_view fallback_namespace = "urn:surmise:new#";

// The kinds that a reader could take the entity's name for.
std::span<const Kind> rivals_of(Term entity) {
  const std::span all(entity_kinds);
  const auto place = ranges::find(all, entity_kind(entity));
  return place < all.begin() + 3 ? all.first(3) : std::span(place, 1);
}

}  // namespace

Names::Names() : index_(std::make_unique<NameIndex>()) {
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

Names Names::extended() const {
  Names more;
  more.index_ = std::make_unique<NameIndex>();
  more.index_->base = index_.get();
  more.index_->prefixes = index_->prefixes;
  more.index_->home = index_->home;
  return more;
}

void Names::add(const Ontology& ontology) {
  for (const Term entity : ontology.entities) index_->add(entity);
  index_->prefixes.insert(ontology.prefixes.begin(), ontology.prefixes.end());
  index_->add_annotations(ontology.annotations);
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
  NameSearch search{kinds};
  index_->find(trim(name), search);
  sort_unique(search.found);
  return std::move(search.found);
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
  std::vector<std::string> choices;
  for (const Term entity : found)
    choices.push_back(concat("<", entity.text(), "> (", describe(entity_kind(entity)), ")"));
  ranges::sort(choices);
  if (choices.size() > tuning::ambiguous_names_listed) {
    choices.resize(tuning::ambiguous_names_listed);
    choices.push_back(count_of(found.size() - tuning::ambiguous_names_listed, "other", "others"));
  }
  return concat(excerpt(inside_quotes(name).value_or(name)), " is ambiguous: it could be ",
                join(choices, " or "));
}

std::vector<std::string> Names::nearest(std::string_view name, std::span<const Kind> kinds) const {
  name = inside_quotes(name).value_or(name);
  if (name.starts_with('<') && name.ends_with('>')) name = name.substr(1, name.size() - 2);
  const std::string iri = index_->expand(name).value_or(std::string(name));
  std::string wanted = fold_case((iri.find("://") == std::string::npos ? iri : short_name(iri))
                                     .substr(0, tuning::longest_compared_name));
  ranges::replace(wanted, ':', '_');

  const std::size_t limit = std::min<std::size_t>((wanted.size() + 1) / 3, 4);
  std::vector<std::tuple<std::size_t, std::string_view, Term>> ranked;
  for (const NameIndex* index = index_.get(); index != nullptr; index = index->base) {
    for (const auto& [spelling, entity, next] : index->folded().entries()) {
      if (!is_among(entity, kinds)) continue;
      if (const std::size_t distance = edit_distance(wanted, spelling, limit); distance <= limit) {
        ranked.emplace_back(distance, spelling, entity);
      } else if (wanted.size() >= 4 && spelling.find(wanted) != std::string_view::npos) {
        ranked.emplace_back(limit + spelling.size() - wanted.size(), spelling, entity);
      }
    }
  }
  ranges::sort(ranked);
  std::vector<std::string> names;
  for (std::size_t i = 0; i < ranked.size() && names.size() < tuning::similar_names_listed; ++i) {
    std::string shown = display(std::get<Term>(ranked[i]));
    if (!ranges::contains(names, shown)) names.push_back(std::move(shown));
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
    NameSearch search{.kinds = rivals_of(entity), .stops_when_ambiguous = true};
    index_->find(spelling, search);
    const Terms& found = search.found;
    if (found.empty()) return !knows(entity) && new_iri(spelling) == iri;
    return ranges::all_of(found, [&](Term other) { return other.text() == iri; });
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
  return index_->label(entity);
}

}  // namespace surmise
