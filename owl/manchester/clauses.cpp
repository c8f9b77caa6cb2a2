#include "owl/manchester/parser.hpp"
#include "owl/text.hpp"

namespace surmise::manchester {

std::optional<Phrase> Parser::clause(Term subject, std::string_view word) {
  const auto is = [&](std::string_view wanted) { return equal_ignoring_case(word, wanted); };
  if (fits(subject.kind(), Sort::Expression)) return class_clause(subject, word);
  if (fits(subject.kind(), Sort::KeyProperty)) return property_clause(subject, word);
  if (subject.is(Kind::Datatype) && is("EquivalentTo"))
    return {{Kind::DatatypeDefinition, {subject, data_range()}}};
  if (!fits(subject.kind(), Sort::AnyIndividual)) return std::nullopt;
  if (is("Type") || is("Types") || is("InstanceOf"))
    return {{Kind::ClassAssertion, {description(), subject}}};
  if (is("SameAs")) return {{Kind::SameIndividual, {subject, individual()}}};
  if (is("DifferentFrom")) return {{Kind::DifferentIndividuals, {subject, individual()}}};
  if (is("Facts")) return fact(subject, !accept("not"));
  return std::nullopt;
}

std::optional<Phrase> Parser::class_clause(Concept subject, std::string_view word) {
  const auto is = [&](std::string_view wanted) { return equal_ignoring_case(word, wanted); };
  if (is("SubClassOf")) return {{Kind::SubClassOf, {subject, description()}}};
  if (is("SuperClassOf")) return {{Kind::SubClassOf, {description(), subject}}};
  if (is("EquivalentTo")) return {{Kind::EquivalentClasses, {subject, description()}}};
  if (is("DisjointWith")) return {{Kind::DisjointClasses, {subject, description()}}};
  if (is("Individuals")) return {{Kind::ClassAssertion, {subject, individual()}}};
  const bool is_key = is("HasKey");
  if (!is_key && !(is("DisjointUnionOf") && fits(subject.kind(), Sort::Class))) return std::nullopt;
  Phrase phrase{is_key ? Kind::HasKey : Kind::DisjointUnion, {subject}};
  const auto at_key = [&] { return peek().is_name() && !peek().text.ends_with(':'); };
  if (is_key && !at_key()) return phrase;
  do {
    phrase.operands.push_back(is_key ? property() : description());
  } while (accept(",") || (is_key && at_key()));
  return phrase;
}

std::optional<Phrase> Parser::property_clause(Term subject, std::string_view word) {
  const auto is = [&](std::string_view wanted) { return equal_ignoring_case(word, wanted); };
  const bool is_data = subject.is(Kind::DataProperty);
  const auto binary = [&](Kind object, Kind data) {
    const Kind kind = is_data ? data : object;
    return Phrase{kind, {subject, operand(shape(kind).at(1))}};
  };
  if (is("Domain")) return binary(Kind::ObjectPropertyDomain, Kind::DataPropertyDomain);
  if (is("Range")) return binary(Kind::ObjectPropertyRange, Kind::DataPropertyRange);
  if (is("SubPropertyOf")) return binary(Kind::SubObjectPropertyOf, Kind::SubDataPropertyOf);
  if (is("EquivalentTo")) return binary(Kind::EquivalentObjectProperties, Kind::EquivalentDataProperties);
  if (is("DisjointWith")) return binary(Kind::DisjointObjectProperties, Kind::DisjointDataProperties);
  if (is("Characteristics")) {
    const auto kind = characteristic_named(peek().text);
    if (!kind) expected("a characteristic such as Functional or Transitive");
    next();
    return characteristic(*kind, subject);
  }
  if (is_data) return std::nullopt;
  if (is("InverseOf")) return {{Kind::InverseObjectProperties, {subject, role()}}};
  if (!is("SubPropertyChain")) return std::nullopt;
  return {{Kind::SubObjectPropertyOf, {Term::make(Kind::ObjectPropertyChain, chain(role())), subject}}};
}

Terms Parser::chain(Role first) {
  Terms links{first};
  while (accept("o")) links.push_back(role());
  return links;
}

Phrase Parser::fact(Individual subject, bool positive) {
  const Term link = property(at_literal(1));
  if (link.is(Kind::DataProperty)) {
    return {positive ? Kind::DataPropertyAssertion : Kind::NegativeDataPropertyAssertion,
            {link, subject, read_literal()}};
  }
  return {positive ? Kind::ObjectPropertyAssertion : Kind::NegativeObjectPropertyAssertion,
          {link, subject, individual()}};
}

std::optional<Kind> Parser::characteristic_named(std::string_view word) {
  for (std::size_t i = 0; i < characteristics.size(); ++i) {
    if (equal_ignoring_case(word, characteristics[i])) {
      return static_cast<Kind>(static_cast<std::size_t>(Kind::FunctionalObjectProperty) + i);
    }
  }
  return std::nullopt;
}

Phrase Parser::characteristic(Kind kind, Term subject) const {
  if (!subject.is(Kind::DataProperty)) return {kind, {subject}};
  if (kind != Kind::FunctionalObjectProperty)
    throw SyntaxError{peek().offset, "a data property can only be Functional"};
  return {Kind::FunctionalDataProperty, {subject}};
}

std::optional<Phrase> Parser::set_axiom() {
  constexpr std::array<std::pair<std::string_view, Kind>, 6> keywords{{
      {"EquivalentClasses:", Kind::EquivalentClasses},
      {"DisjointClasses:", Kind::DisjointClasses},
      {"EquivalentProperties:", Kind::EquivalentObjectProperties},
      {"DisjointProperties:", Kind::DisjointObjectProperties},
      {"SameIndividual:", Kind::SameIndividual},
      {"DifferentIndividuals:", Kind::DifferentIndividuals},
  }};
  for (auto [word, kind] : keywords) {
    if (!accept(word)) continue;
    skip_annotations();
    if (shape(kind).repeated == Sort::AnyRole && knows(peek(), Kind::DataProperty)) {
      kind = kind == Kind::DisjointObjectProperties ? Kind::DisjointDataProperties
                                                    : Kind::EquivalentDataProperties;
    }
    return {{kind, list(shape(kind).repeated)}};
  }
  return std::nullopt;
}

}  // namespace surmise::manchester
