// The expressions of Manchester syntax, and the clauses that single axioms and frames share.
#pragma once

#include <optional>

#include "logic/term.hpp"
#include "owl/grammar.hpp"
#include "owl/manchester/lexer.hpp"

namespace surmise::manchester {

// The keywords of property characteristics, in the order of their kinds from FunctionalObjectProperty on.
constexpr std::array<std::string_view, 7> characteristics{
    "Functional", "InverseFunctional", "Reflexive", "Irreflexive", "Symmetric", "Asymmetric", "Transitive"};

struct FacetSymbol {
  std::string_view symbol;
  std::string_view name;  // in XML Schema
};
constexpr std::array<FacetSymbol, 10> facet_symbols{{{"<", "maxExclusive"},
                                                     {"<=", "maxInclusive"},
                                                     {">", "minExclusive"},
                                                     {">=", "minInclusive"},
                                                     {"length", "length"},
                                                     {"minLength", "minLength"},
                                                     {"maxLength", "maxLength"},
                                                     {"pattern", "pattern"},
                                                     {"totalDigits", "totalDigits"},
                                                     {"fractionDigits", "fractionDigits"}}};

// A construct and its operands, before `construct` or a Builder makes it.
struct Phrase {
  Kind kind;
  Terms operands;
};

// A subclass says what names mean. All methods throw SyntaxError.
class Parser {
 public:
  explicit Parser(std::vector<Token> tokens) : tokens_(std::move(tokens)) {}
  virtual ~Parser() = default;

 protected:
  [[nodiscard]] virtual bool knows(const Token& name, Kind kind) const = 0;
  // An entity of one of the kinds. A new one has the first.
  virtual Term entity(const Token& name, std::span<const Kind> kinds) = 0;
  virtual Term anonymous(std::string_view id) = 0;
  // The IRI of a name that need not be known.
  [[nodiscard]] virtual std::string iri(const Token& name) const = 0;
  // Called before each member of a list.
  virtual void skip_annotations() {}

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
  const Token& next();
  bool accept(std::string_view word);
  void expect(std::string_view word);
  [[noreturn]] void expected(std::string_view what) const;
  [[nodiscard]] std::size_t position() const { return at_; }

  Term named(Kind kind);
  Concept description();
  Term property(bool likely_data = false);  // an object property expression or a data property
  Role role();
  Individual individual();
  Term data_range();
  Term read_literal();
  [[nodiscard]] bool at_literal(std::size_t ahead = 0) const;
  Term operand(Sort sort);
  Terms list(Sort sort);  // separated by commas

  // What follows a keyword such as SubClassOf or Domain (without its colon) in the frame of `subject`.
  // Nothing if the keyword does not apply to that subject.
  std::optional<Phrase> clause(Term subject, std::string_view word);
  Phrase fact(Individual subject, bool positive);
  Terms chain(Role first);
  static std::optional<Kind> characteristic_named(std::string_view word);
  Phrase characteristic(Kind kind, Term subject) const;
  // `DisjointClasses: A, B, C` and the like, if one comes next.
  std::optional<Phrase> set_axiom();

 private:
  class Nesting;
  const Token& name(std::string_view what);
  [[nodiscard]] bool at_operator(std::string_view word) const;
  [[nodiscard]] bool at_restriction() const;
  [[nodiscard]] bool at_datatype(std::size_t ahead) const;
  Term joined(Kind kind, Term (Parser::*part)());
  Concept intersection();
  Concept primary();
  Concept restriction();
  Concept read_fixpoint();
  Term data_intersection();
  Term data_primary();
  Term datatype();
  Term facet();
  std::optional<Phrase> class_clause(Concept subject, std::string_view word);
  std::optional<Phrase> property_clause(Term subject, std::string_view word);

  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  Terms bound_;  // the variables of the open fixpoints
};

}  // namespace surmise::manchester
