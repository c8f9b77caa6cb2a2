#include "owl/read/builder.hpp"

#include <utility>

#include "owl/grammar.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {

Builder::Builder(const LoadOptions& options, const Budget& budget) : options_(options), budget_(budget) {}

Builder::Source Builder::exchange_source(Source source) {
  return std::exchange(source_, std::move(source));
}

void Builder::identify(std::string_view iri, std::string_view version) {
  if (source_.number == 0) {
    ontology_.iri = escape_iri(iri);
    ontology_.version_iri = escape_iri(version);
  }
  source_.on_identity(iri, version);
}

void Builder::add_prefix(std::string_view name, std::string_view iri) {
  if (source_.number == 0) {
    ontology_.prefixes[std::string(name)] = escape_iri(iri);
  } else if (!name.empty()) {
    ontology_.prefixes.emplace(name, escape_iri(iri));
  }
}

void Builder::import(std::string_view iri) {
  const auto on_import = source_.on_import;  // a copy, since it exchanges the source
  on_import(iri);
}

Term Builder::entity(Kind kind, std::string_view iri) {
  Term term = Term::atom(kind, iri);
  if (has_met(term)) return term;
  if (!is_plain_iri(iri)) term = Term::atom(kind, escape_iri(iri));
  if (has_met(term)) return term;
  if (term.id() >= met_.size()) met_.resize(2 * std::size_t{term.id()} + 1);
  met_[term.id()] = true;
  ontology_.entities.push_back(term);
  return term;
}

bool Builder::knows(Kind kind, std::string_view iri) const {
  const Term term = is_plain_iri(iri) ? Term::find(kind, iri) : Term::find(kind, escape_iri(iri));
  if (!term || has_met(term) || options_.context == nullptr) return term && has_met(term);
  if (context_.empty()) context_.insert(options_.context->entities.begin(), options_.context->entities.end());
  return context_.contains(term);
}

Term Builder::anonymous(std::string_view id) const {
  // Node ids are local to a document, and every syntax must be able to write them.
  std::string name;
  for (const char c : id) {
    const bool plain = is_letter(c) || (!name.empty() && (is_digit(c) || c == '-')) || c == '_';
    name += plain ? std::string(1, c) : "_" + hexadecimal(static_cast<unsigned char>(c), 2) + "_";
  }
  if (source_.number != 0) name += "-import" + std::to_string(source_.number);
  if (options_.context != nullptr) name += "-added";
  return Term::atom(Kind::AnonymousIndividual, name.empty() ? "_" : name);
}

Term Builder::iri(std::string_view text) {
  return is_plain_iri(text) ? Term::atom(Kind::Iri, text) : Term::atom(Kind::Iri, escape_iri(text));
}

void Builder::add(Kind kind, std::span<const Term> operands) {
  budget_.check();
  if (kind == Kind::Declaration) return;  // making its entity has recorded it
  if (!is_logical_axiom(kind)) {
    if (options_.all_annotations || (kind == Kind::AnnotationAssertion && keeps(operands[0].text()))) {
      ontology_.annotations.push_back(Term::make(kind, operands));
    }
    return;
  }
  const Axiom axiom = construct(kind, operands);
  if (axiom.operands().size() != operands.size()) warn_of_repeats(kind, operands);
  if (options_.context != nullptr && is_class_set(kind))
    ontology_.last_operands.push_back({axiom, operands.back()});
  if (kind == Kind::InverseObjectProperties && options_.all_annotations) {
    // Both directions are one axiom to an editor, so a copy keeps only the one that was stated first.
    if (inverses_.contains(Term::make(kind, {operands[1], operands[0]}))) return;
    inverses_.insert(axiom);
  }
  (is_vacuous(axiom) ? ontology_.vacuous_axioms : ontology_.axioms).push_back(axiom);
}

void Builder::warn_of_repeats(Kind kind, std::span<const Term> operands) {
  if (!keyword(kind).starts_with("Di")) return;  // only in disjointness and difference does it matter
  const Term set = Term::make(kind, operands);
  const std::string_view effect = operands.size() == 1
                                      ? " has one member, which makes that class empty"
                                      : " lists a member twice; as in Protégé, it counts once";
  warn(concat(excerpt(functional(set)), effect));
}

void Builder::add_rule(std::string_view text) {
  add(Kind::DLSafeRule, {Term::atom(Kind::Text, text)});
}

bool Builder::keeps(std::string_view property) const {
  return options_.all_annotations || is_label_property(property);
}

void Builder::annotate(std::string_view property, Term subject, Term value) {
  add(Kind::AnnotationAssertion, {entity(Kind::AnnotationProperty, property), subject, value});
}

void Builder::not_understood(std::string_view what) {
  ontology_.not_understood.push_back(printable(what));
}

Ontology Builder::finish() {
  sort_unique(ontology_.axioms);
  if (options_.all_annotations) sort_unique(ontology_.annotations);
  if (const std::size_t count = ontology_.not_understood.size(); count != 0) {
    warn(concat(count_of(count, "statement was", "statements were"),
                " not understood and left out; `surmise info --list not-understood` shows which"));
  }
  return std::move(ontology_);
}

}  // namespace surmise
