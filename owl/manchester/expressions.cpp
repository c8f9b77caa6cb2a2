#include <algorithm>
#include <charconv>

#include "logic/ranges.hpp"
#include "owl/limits.hpp"
#include "owl/manchester/parser.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise::manchester {
namespace {

struct Quantifier {
  std::string_view word;
  Kind object;
  Kind data;
};
constexpr std::array<Quantifier, 7> quantifiers{{
    {"some", Kind::ObjectSomeValuesFrom, Kind::DataSomeValuesFrom},
    {"only", Kind::ObjectAllValuesFrom, Kind::DataAllValuesFrom},
    {"value", Kind::ObjectHasValue, Kind::DataHasValue},
    {"min", Kind::ObjectMinCardinality, Kind::DataMinCardinality},
    {"max", Kind::ObjectMaxCardinality, Kind::DataMaxCardinality},
    {"exactly", Kind::ObjectExactCardinality, Kind::DataExactCardinality},
    {"Self", Kind::ObjectHasSelf, Kind::ObjectHasSelf},
}};

const Quantifier* quantifier(const Token& token) {
  const auto* found =
      ranges::find_if(quantifiers, [&](const Quantifier& known) { return token.is(known.word); });
  return found == quantifiers.end() ? nullptr : found;
}

// The datatype of a word such as 12, 1.5, 1.5f or true; empty for other words.
std::string_view datatype_of_word(std::string_view word) {
  if (word == "true" || word == "false") return "boolean";
  if (word.starts_with('+') || word.starts_with('-')) word.remove_prefix(1);
  if (is_number(word)) return "integer";
  if (word.empty() || (!is_digit(word[0]) && word[0] != '.')) return {};
  const bool is_float = word.ends_with('f') || word.ends_with('F');
  if (is_float) word.remove_suffix(1);
  double value = 0;
  if (std::from_chars(word.begin(), word.end(), value).ptr != word.end()) return {};
  return is_float ? "float" : (word.find_first_of("eE") == std::string_view::npos ? "decimal" : "double");
}

bool is_short_datatype(std::string_view word) {
  return is_one_of(word, {"integer", "decimal", "float", "double", "string", "boolean", "int", "dateTime"});
}

// Whether an optional filler starts here, rather than what follows the restriction.
bool starts_filler(const Token& token) {
  if (token.type != TokenType::Word) return token.is_name() || token.is("(") || token.is("{");
  return !token.text.ends_with(':') && !token.is("and") && !token.is("or") && !token.is("that") &&
         !token.is("SubClassOf") && !token.is("EquivalentTo") && !token.is("DisjointWith") &&
         !token.is("HasKey");
}

}  // namespace

class Parser::Nesting {
 public:
  // Brackets and the expression within them are a level each.
  explicit Nesting(Parser& parser) : depth_(parser.depth_) {
    if (++depth_ > 2 * limits::nesting + 1) throw SyntaxError{parser.peek().offset, limits::too_deep()};
  }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --depth_; }

 private:
  std::size_t& depth_;
};

const Token& Parser::peek(std::size_t ahead) const {
  return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

const Token& Parser::next() {
  const Token& token = peek();
  ++at_;
  return token;
}

bool Parser::accept(std::string_view word) {
  if (!peek().is(word)) return false;
  ++at_;
  return true;
}

void Parser::expect(std::string_view word) {
  if (!accept(word)) expected(excerpt(word));
}

void Parser::expected(std::string_view what) const {
  const bool at_end = peek().type == TokenType::End;
  throw SyntaxError{
      peek().offset,
      concat("expected ", what, at_end ? ", but the text ends" : ", found " + excerpt(peek().text))};
}

const Token& Parser::name(std::string_view what) {
  const bool is_keyword =
      peek().type == TokenType::Word &&
      (peek().text.ends_with(':') || is_one_of(peek().text, {"and", "or", "some", "only", "SubClassOf"}));
  if (!peek().is_name() || is_keyword) expected(what);
  return next();
}

Term Parser::named(Kind kind) {
  return entity(name(concat("the name of the ", describe(kind))), {&kind, 1});
}

// An operator in other letter case may be a name instead.
bool Parser::at_operator(std::string_view word) const {
  return peek().is(word) &&
         (peek().text == word || !(knows(peek(), Kind::Class) || knows(peek(), Kind::ObjectProperty)));
}

Term Parser::joined(Kind kind, Term (Parser::*part)()) {
  const bool is_union = kind == Kind::ObjectUnionOf || kind == Kind::DataUnionOf;
  Terms parts{(this->*part)()};
  while (is_union ? accept("or") : accept("and") || accept("that")) parts.push_back((this->*part)());
  const Term whole = parts.size() == 1 ? parts[0] : Term::make(kind, parts);
  if (whole.height() > limits::nesting + 2) throw SyntaxError{peek().offset, limits::too_deep()};
  return whole;
}

Concept Parser::description() {
  return joined(Kind::ObjectUnionOf, &Parser::intersection);
}

Concept Parser::intersection() {
  return joined(Kind::ObjectIntersectionOf, &Parser::primary);
}

bool Parser::at_restriction() const {
  return at_operator("inverse") || (peek().is_name() && quantifier(peek(1)) != nullptr);
}

Concept Parser::primary() {
  const Nesting nesting(*this);
  if (at_operator("not")) {
    next();
    return Term::make(Kind::ObjectComplementOf, {primary()});
  }
  if (accept("(")) {
    const Concept inner = description();
    expect(")");
    return inner;
  }
  if (accept("{")) {
    const Terms members = list(Sort::AnyIndividual);
    expect("}");
    return Term::make(Kind::ObjectOneOf, members);
  }
  if (at_restriction()) return restriction();
  if ((peek().is("least") || peek().is("greatest")) && peek(1).text.starts_with('?')) return read_fixpoint();
  if (peek().text.starts_with('?')) {
    const Term variable = Term::atom(Kind::Variable, peek().text.substr(1));
    if (!ranges::contains(bound_, variable)) expected("a class expression");
    next();
    return variable;
  }
  constexpr Kind kind = Kind::Class;
  return entity(name("a class expression"), {&kind, 1});
}

Concept Parser::read_fixpoint() {
  const Token& start = next();
  const std::string_view variable = peek().text.substr(1);
  if (variable.empty() || !ranges::all_of(variable, is_language_character)) {
    expected("a variable such as ?X");
  }
  next();
  bound_.push_back(Term::atom(Kind::Variable, variable));
  expect(".");
  const Concept body = primary();
  const Concept whole =
      Term::make(start.is("least") ? Kind::LeastFixpoint : Kind::GreatestFixpoint, {bound_.back(), body});
  bound_.pop_back();
  if (!is_monotone(whole))
    throw SyntaxError{start.offset, "the variable of this fixpoint stands under a negation"};
  return whole;
}

Concept Parser::restriction() {
  std::size_t filler = is_number(peek(2).text) && !peek(1).is("value") ? 3 : 2;
  while (filler < limits::nesting && (peek(filler).is("(") || peek(filler).is("{") || peek(filler).is("not")))
    ++filler;
  const Term subject = property(at_literal(filler) || at_datatype(filler));
  const bool is_data = subject.is(Kind::DataProperty);
  const Quantifier* found = quantifier(peek());
  if (found == nullptr || (is_data && peek().is("Self"))) expected("some, only, value, min, max or exactly");
  next();
  if (found->object == Kind::ObjectHasSelf ||
      (!is_data && found->word == "some" && peek().text == "Self" && accept("Self"))) {
    return Term::make(Kind::ObjectHasSelf, {subject});
  }
  const Kind kind = is_data ? found->data : found->object;
  if (found->word == "value") return Term::make(kind, {subject, is_data ? read_literal() : individual()});
  Terms operands{subject};
  if (shape(kind).at(0) == Sort::Number) {
    if (!is_number(peek().text)) expected("a number");
    operands.insert(operands.begin(), number_term(next().text));
    if (!starts_filler(peek())) return construct(kind, operands);
  }
  operands.push_back(is_data ? data_primary() : primary());
  return construct(kind, operands);
}

Term Parser::property(bool likely_data) {
  if (at_operator("inverse")) return role();
  std::array kinds{Kind::ObjectProperty, Kind::DataProperty};
  if (likely_data) std::swap(kinds[0], kinds[1]);
  return entity(name("a property"), kinds);
}

Role Parser::role() {
  if (!at_operator("inverse")) return named(Kind::ObjectProperty);
  next();
  const bool bracketed = accept("(");
  const Role inner = named(Kind::ObjectProperty);
  if (bracketed) expect(")");
  return Term::make(Kind::ObjectInverseOf, {inner});
}

Individual Parser::individual() {
  return peek().text.starts_with("_:") ? anonymous(next().text.substr(2)) : named(Kind::NamedIndividual);
}

Term Parser::data_range() {
  return joined(Kind::DataUnionOf, &Parser::data_intersection);
}

Term Parser::data_intersection() {
  return joined(Kind::DataIntersectionOf, &Parser::data_primary);
}

Term Parser::data_primary() {
  const Nesting nesting(*this);
  if (accept("not")) return Term::make(Kind::DataComplementOf, {data_primary()});
  if (accept("(")) {
    const Term inner = data_range();
    expect(")");
    return inner;
  }
  if (accept("{")) {
    const Terms members = list(Sort::Literal);
    expect("}");
    return Term::make(Kind::DataOneOf, members);
  }
  const Term type = datatype();
  if (!accept("[")) return type;
  Terms operands = list(Sort::Facet);
  operands.insert(operands.begin(), type);
  expect("]");
  return Term::make(Kind::DatatypeRestriction, operands);
}

bool Parser::at_datatype(std::size_t ahead) const {
  const Token& token = peek(ahead);
  if (!token.is_name() || (token.type == TokenType::Word && token.text.ends_with(':'))) return false;
  return knows(token, Kind::Datatype) || is_built_in_datatype(iri(token));
}

Term Parser::datatype() {
  if (knows(peek(), Kind::Datatype)) return named(Kind::Datatype);
  if (is_short_datatype(peek().text)) return Term::atom(Kind::Datatype, concat(ns::xsd, next().text));
  const bool is_spelt_out = peek().type == TokenType::Iri || at_datatype(0);
  return is_spelt_out ? Term::atom(Kind::Datatype, iri(next())) : named(Kind::Datatype);
}

Term Parser::facet() {
  const auto* known =
      ranges::find_if(facet_symbols, [&](const FacetSymbol& one) { return peek().is(one.symbol); });
  std::string which;
  if (known != facet_symbols.end()) {
    which = concat(ns::xsd, known->name);
  } else if (peek().is("langRange")) {
    which = concat(ns::rdf, "langRange");
  } else {
    if (!peek().is_name() || peek().text.find(':') == std::string_view::npos)
      expected("a facet such as >= or length");
    which = iri(peek());
  }
  next();
  return Term::make(Kind::Facet, {Term::atom(Kind::Iri, which), read_literal()});
}

bool Parser::at_literal(std::size_t ahead) const {
  const Token& token = peek(ahead);
  return token.type == TokenType::String ||
         (token.type == TokenType::Word && !datatype_of_word(token.text).empty());
}

Term Parser::read_literal() {
  if (!at_literal()) expected("a literal");
  const Token& token = next();
  if (token.type == TokenType::Word) {
    const std::string_view type = datatype_of_word(token.text);
    return literal(token.text.substr(0, token.text.size() - (type == "float" ? 1 : 0)),
                   concat(ns::xsd, type));
  }
  const std::string value = unescape(token.text.substr(1, token.text.size() - 2));
  if (peek().type == TokenType::Language) return literal(value, {}, next().text.substr(1));
  if (!accept("^^")) return literal(value);
  const bool is_curie = peek().type == TokenType::Word && peek().text.find(':') != std::string_view::npos;
  return is_curie ? literal(value, iri(next())) : literal(value, datatype().text());
}

Term Parser::operand(Sort sort) {
  switch (sort) {
    case Sort::AnyRole: return role();
    case Sort::DataProperty: return named(Kind::DataProperty);
    case Sort::KeyProperty: return property();
    case Sort::Range: return data_range();
    case Sort::AnyIndividual: return individual();
    case Sort::Literal: return read_literal();
    case Sort::Facet: return facet();
    default: return description();
  }
}

Terms Parser::list(Sort sort) {
  Terms members;
  do {
    members.push_back(operand(sort));
  } while (accept(","));
  return members;
}

}  // namespace surmise::manchester
