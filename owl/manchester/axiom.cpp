// Single axioms, as people type them. The keyword in the middle says what stands before it.
#include "logic/error.hpp"
#include "logic/ranges.hpp"
#include "owl/manchester.hpp"
#include "owl/manchester/parser.hpp"
#include "owl/spelling.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace manchester {
namespace {

constexpr std::array common_kinds{Kind::Class, Kind::ObjectProperty, Kind::DataProperty,
                                  Kind::NamedIndividual};

struct Connective {
  std::string_view word;
  Sort subject;  // None where it may be a class, a property or a datatype
};
constexpr std::array<Connective, 17> connectives{{
    {"SubClassOf", Sort::Expression},
    {"EquivalentTo", Sort::None},
    {"DisjointWith", Sort::None},
    {"DisjointUnionOf", Sort::Expression},
    {"HasKey", Sort::Expression},
    {"Type", Sort::AnyIndividual},
    {"Types", Sort::AnyIndividual},
    {"InstanceOf", Sort::AnyIndividual},
    {"SameAs", Sort::AnyIndividual},
    {"DifferentFrom", Sort::AnyIndividual},
    {"Facts", Sort::AnyIndividual},
    {"SubPropertyOf", Sort::KeyProperty},
    {"SubPropertyChain", Sort::KeyProperty},
    {"InverseOf", Sort::KeyProperty},
    {"Domain", Sort::KeyProperty},
    {"Range", Sort::KeyProperty},
    {"Characteristics", Sort::KeyProperty},
}};

std::string_view without_colon(std::string_view word) {
  return word.substr(0, word.size() - (word.ends_with(':') ? 1 : 0));
}

// The keyword that is spelt much like the word, or means what it does in another syntax. Empty if none.
std::string_view keyword_like(std::string_view word) {
  if (is_one_of(word, {"is_a", "rdfs:subClassOf", "⊑"})) return "SubClassOf";
  if (is_one_of(word, {"owl:equivalentClass", "≡"})) return "EquivalentTo";
  if (is_one_of(word, {"a", "rdf:type"})) return "Type";
  for (const Connective& known : connectives) {
    const std::size_t limit = known.word.size() > 6 ? 2 : 1;
    if (edit_distance(fold_case(word), fold_case(known.word), limit) <= limit) return known.word;
  }
  return {};
}

class AxiomParser : public Parser {
 public:
  AxiomParser(std::string_view text, const Names& names, const ParseOptions& options)
      : Parser(tokenise(
            text, [&](std::string_view name) { return !names.candidates(name, common_kinds).empty(); })),
        names_(names),
        options_(options) {}

  Axiom whole_axiom() {
    const Phrase phrase = axiom();
    if (peek().type != TokenType::End) expected("the end of the axiom");
    const Axiom whole = construct(phrase.kind, phrase.operands);
    if (options_.last_operands != nullptr && is_class_set(phrase.kind))
      options_.last_operands->push_back({whole, phrase.operands.back()});
    return whole;
  }

  Concept whole_concept() {
    const Concept whole = description();
    if (peek().type != TokenType::End) expected("'and', 'or' or the end of the expression");
    return whole;
  }

 private:
  [[nodiscard]] bool knows(const Token& name, Kind kind) const override {
    return name.is_name() && !names_.candidates(name.text, {&kind, 1}).empty();
  }

  Term entity(const Token& name, std::span<const Kind> kinds) override {
    const Terms found = names_.candidates(name.text, kinds);
    if (found.size() == 1) return found[0];
    if (found.size() == 2 && found[0].text() == found[1].text()) return Term::atom(kinds[0], found[0].text());
    if (!found.empty()) throw SyntaxError{name.offset, Names::ambiguous(name.text, found)};
    if (kinds[0] == Kind::NamedIndividual) {
      note_new_individual(name.text);
    } else if (!options_.new_names && !is_built_in_property(iri(name))) {
      throw SyntaxError{name.offset, names_.unknown(name.text, kinds)};
    }
    return Term::atom(kinds[0], iri(name));
  }

  static bool is_built_in_property(std::string_view iri) {
    return iri.starts_with(ns::owl) && is_one_of(short_name(iri), {"topDataProperty", "bottomDataProperty"});
  }

  Term anonymous(std::string_view id) override {
    return Term::atom(Kind::AnonymousIndividual, escape_iri(id));
  }

  [[nodiscard]] std::string iri(const Token& name) const override { return names_.new_iri(name.text); }

  void note_new_individual(std::string_view name) const {
    if (options_.notes == nullptr) return;
    const std::string start =
        concat(excerpt(inside_quotes(name).value_or(name)), " is taken as a new individual");
    const std::vector<std::string> near = names_.nearest(name, std::span(common_kinds).last(1));
    const Terms classes = names_.candidates(name, std::span(common_kinds).first(1));
    std::string note;
    if (!near.empty()) {
      note = concat(start, "; did you mean ", join(near, " or "), "?");
    } else if (!classes.empty() && names_.display(classes[0]) == name) {
      note = start + ", though the ontology has a class of that name";
    }
    std::vector<std::string>& notes = *options_.notes;
    if (!note.empty() && !ranges::contains(notes, note)) notes.push_back(note);
  }

  [[nodiscard]] const Connective* connective_at(std::size_t ahead) const {
    const Token& token = peek(ahead);
    if (token.type != TokenType::Word) return nullptr;
    for (const Connective& known : connectives) {
      if (!equal_ignoring_case(without_colon(token.text), known.word)) continue;
      const bool is_property = without_colon(token.text) != known.word && knows(token, Kind::ObjectProperty);
      return is_property ? nullptr : &known;
    }
    return nullptr;
  }

  // How far ahead the keyword of the axiom is, or 0. After an operator, a word is a name.
  [[nodiscard]] std::size_t find_connective() const {
    for (std::size_t ahead = 1; peek(ahead).type != TokenType::End; ++ahead) {
      const bool after_operator =
          is_one_of(peek(ahead - 1).text, {"and", "or", "not", "some", "only", "value", "(", "{", ","});
      if (!after_operator && connective_at(ahead) != nullptr) return ahead;
    }
    return 0;
  }

  void refuse_functional_syntax() const {
    const auto kind = kind_named(peek().text);
    if (!kind || !is_logical_axiom(*kind) || !peek(1).is("(")) return;
    if (!names_.candidates(peek().text, common_kinds).empty()) return;
    throw SyntaxError{
        peek().offset,
        "this is functional syntax; write Manchester syntax, such as 'A SubClassOf B' or 'a Type A'"};
  }

  Phrase axiom() {
    if (auto phrase = set_axiom()) return *phrase;
    refuse_functional_syntax();
    const std::size_t ahead = find_connective();
    const auto kind = characteristic_named(without_colon(peek().text));
    if (kind && ahead == 0 && (peek().text.ends_with(':') || peek(2).type == TokenType::End)) {
      next();
      return characteristic(*kind, property());
    }
    if (ahead == 0) return assertion();

    const Connective& connective = *connective_at(ahead);
    const std::size_t keyword_position = position() + ahead;
    Term left = subject(connective.subject);
    if (connective.word == "SubPropertyOf" && peek().is("o") && !left.is(Kind::DataProperty)) {
      left = Term::make(Kind::ObjectPropertyChain, chain(left));
    }
    if (position() != keyword_position) expected(connective.word);
    const std::size_t offset = next().offset;
    if (left.is(Kind::ObjectPropertyChain)) return {Kind::SubObjectPropertyOf, {left, role()}};
    if (auto phrase = clause(left, connective.word)) return *phrase;
    throw SyntaxError{offset, concat(connective.word, " does not apply to what stands before it")};
  }

  Term subject(Sort sort) {
    if (sort != Sort::None) return operand(sort);
    const std::size_t length = find_connective();
    if (peek().is("inverse") && length == (peek(1).is("(") ? 4 : 2)) return role();
    if (length == 1 && !knows(peek(), Kind::Class)) {
      if (knows(peek(), Kind::ObjectProperty) || knows(peek(), Kind::DataProperty)) return property();
      if (knows(peek(), Kind::Datatype)) return named(Kind::Datatype);
    }
    return description();
  }

  // `a r b` or `r(a, b)`, perhaps with `not` and brackets around it; or `a not r b`.
  Phrase assertion() {
    const bool positive = !accept("not");
    const bool bracketed = accept("(");
    Phrase phrase = peek(1).is("(") ? applied_property(positive) : infix_property(positive);
    if (bracketed) expect(")");
    return phrase;
  }

  static void refuse_misspelt_keyword(const Token& token) {
    const std::string_view meant = keyword_like(token.text);
    if (meant.empty()) return;
    throw SyntaxError{token.offset,
                      concat("unknown keyword ", excerpt(token.text), "; did you mean ", meant, "?")};
  }

  Phrase infix_property(bool positive) {
    const bool is_negated = positive && peek(1).is("not");
    const std::size_t start = is_negated ? 2 : 1;
    const Token& link = peek(start);
    const bool is_triple = peek(start + 1).type != TokenType::End && !peek(start + 2).is_name();
    const bool is_property =
        link.is("inverse") || knows(link, Kind::ObjectProperty) || knows(link, Kind::DataProperty);
    if (!is_property) {
      if (!options_.new_names) refuse_misspelt_keyword(link);
      if (!is_triple || is_one_of(link.text, {"and", "or", "some", "only", "value"})) {
        throw SyntaxError{peek().offset, "expected an axiom such as 'A SubClassOf B', 'a Type A' or 'a r b'"};
      }
    }
    const Individual from = individual();
    if (is_negated) next();
    return fact(from, positive && !is_negated);
  }

  Phrase applied_property(bool positive) {
    if (peek(3).is(")") && positive) {  // A(a)
      const Concept type = named(Kind::Class);
      next();
      const Individual member = individual();
      next();
      return {Kind::ClassAssertion, {type, member}};
    }
    const Term link = property(at_literal(4));
    expect("(");
    const Individual from = individual();
    expect(",");
    const bool is_data = link.is(Kind::DataProperty);
    const Term to = is_data ? read_literal() : individual();
    expect(")");
    if (is_data)
      return {positive ? Kind::DataPropertyAssertion : Kind::NegativeDataPropertyAssertion, {link, from, to}};
    return {positive ? Kind::ObjectPropertyAssertion : Kind::NegativeObjectPropertyAssertion,
            {link, from, to}};
  }

  const Names& names_;
  const ParseOptions& options_;
};

template <typename Parse>
Term with_column(std::string_view text, Parse parse) {
  try {
    return parse();
  } catch (const SyntaxError& error) {
    const std::size_t column = count_characters(text.substr(0, error.offset)) + 1;
    throw InputError(concat(excerpt(text), ", column ", std::to_string(column), ": ", error.message));
  }
}

}  // namespace
}  // namespace manchester

Axiom parse_axiom(std::string_view text, const Names& names, const ParseOptions& options) {
  return manchester::with_column(text,
                                 [&] { return manchester::AxiomParser(text, names, options).whole_axiom(); });
}

Concept parse_concept(std::string_view text, const Names& names, const ParseOptions& options) {
  return manchester::with_column(
      text, [&] { return manchester::AxiomParser(text, names, options).whole_concept(); });
}

}  // namespace surmise
