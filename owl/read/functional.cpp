// OWL 2 functional syntax, with LeastFixpoint(?X C) and GreatestFixpoint(?X C).
//
// The shape of each construct says what sort of operand comes next, and so what kind of entity an IRI is.
#include <algorithm>

#include "owl/grammar.hpp"
#include "owl/limits.hpp"
#include "owl/read/readers.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

constexpr CharacterSet word_characters([](char c) {
  return !is_space(c) && std::string_view("()<>\"=^@").find(c) == std::string_view::npos;
});
constexpr CharacterSet language_characters(is_language_character);

std::optional<Kind> kind_of_iri(Sort sort) {
  switch (sort) {
    case Sort::Expression:
    case Sort::Class: return Kind::Class;
    case Sort::AnyRole:
    case Sort::RoleOrChain: return Kind::ObjectProperty;
    case Sort::DataProperty: return Kind::DataProperty;
    case Sort::Range:
    case Sort::Datatype: return Kind::Datatype;
    case Sort::AnyIndividual: return Kind::NamedIndividual;
    case Sort::AnnotationProperty: return Kind::AnnotationProperty;
    case Sort::Iri:
    case Sort::AnnotationSubject:
    case Sort::AnnotationValue: return Kind::Iri;
    default: return std::nullopt;
  }
}

class FunctionalReader {
 public:
  FunctionalReader(const Document& document, Builder& builder)
      : document_(document), builder_(builder), text_(document.text()) {}

  void read(bool embedded) {
    while (accept_opening("Prefix")) prefix();
    if (!accept_opening("Ontology")) expected("Prefix( or Ontology(");
    const std::string name(at_iri() ? iri() : "");
    const std::string_view version = at_iri() ? iri() : "";
    if (!embedded) builder_.identify(name, version);
    while (!accept(')')) statement();
    skip_blanks();
    if (at_ < text_.size()) document_.fail(at_, "text follows the ')' that closes the ontology");
  }

 private:
  void skip_blanks() {
    while (at_ < text_.size() && (is_space(text_[at_]) || text_[at_] == '#')) {
      at_ = text_[at_] == '#' ? std::min(text_.find('\n', at_), text_.size()) : at_ + 1;
    }
  }

  char peek() {
    skip_blanks();
    if (at_ == text_.size()) document_.fail_cut_short("Ontology(...)");
    return text_[at_];
  }

  bool accept(char wanted) {
    if (peek() != wanted) return false;
    ++at_;
    return true;
  }

  void expect(char wanted) {
    if (!accept(wanted)) expected(excerpt({&wanted, 1}));
  }

  std::string_view peek_word() {
    peek();
    return text_.substr(at_, word_characters.span(text_, at_) - at_);
  }

  [[noreturn]] void expected(std::string_view what) {
    const std::string_view word = peek_word();
    if (at_ + word.size() == text_.size()) document_.fail_cut_short("Ontology(...)");
    std::string_view rest = text_.substr(at_);
    const std::size_t length = rest[0] == '<' ? rest.find('>') + 1 : word.size();
    document_.fail(at_, concat("expected ", what, ", found ",
                               excerpt(take_line(rest).substr(0, std::max<std::size_t>(length, 1)))));
  }

  bool accept_opening(std::string_view name) {
    if (peek() != name[0] || peek_word() != name) return false;
    at_ += name.size();
    expect('(');
    return true;
  }

  void prefix() {
    std::string_view name = peek_word();
    if (!name.ends_with(':')) expected("a prefix name such as 'ex:'");
    at_ += name.size();
    name.remove_suffix(1);
    expect('=');
    if (peek() != '<') expected("an IRI in angle brackets");
    builder_.add_prefix(name, prefixes_[std::string(name)] = iri());
    expect(')');
  }

  bool at_iri() { return peek() == '<' || peek_word().find(':') != std::string_view::npos; }

  // Valid until the next call.
  std::string_view iri() {
    if (peek() == '<') {
      const std::size_t end = text_.find('>', at_);
      if (end == std::string_view::npos) document_.fail_cut_short("an IRI");
      const std::string_view full = text_.substr(at_ + 1, end - at_ - 1);
      if (full.find('<') != std::string_view::npos) document_.fail(at_, "this IRI has no closing '>'");
      at_ = end + 1;
      return full;
    }
    const std::string_view word = peek_word();
    const std::size_t colon = word.find(':');
    if (colon == std::string_view::npos) expected("an IRI");
    const auto found = prefixes_.find(word.substr(0, colon));
    if (found == prefixes_.end()) {
      document_.fail(at_, concat("the prefix ", excerpt(word.substr(0, colon + 1)), " is not declared"));
    }
    at_ += word.size();
    return expanded_.assign(found->second).append(word.substr(colon + 1));
  }

  // The text between the quotes, still escaped.
  std::string_view string() {
    const std::size_t start = at_ + 1;
    for (bool escaped = true; escaped;) {
      at_ = text_.find('"', at_ + 1);
      if (at_ == std::string_view::npos)
        document_.fail(start - 1, "this string never ends: the file may be cut short");
      escaped = (at_ - text_.find_last_not_of('\\', at_ - 1)) % 2 == 0;
    }
    return text_.substr(start, at_++ - start);
  }

  Term read_literal(bool wanted = true) {
    const std::string_view raw = string();
    std::string_view datatype;
    std::string_view language;
    if (accept('@')) {
      language = text_.substr(at_, language_characters.span(text_, at_) - at_);
      at_ += language.size();
    } else if (accept('^')) {
      expect('^');
      datatype = iri();
    }
    if (!wanted) return {};
    std::string value;
    for (std::size_t i = 0; i < raw.size(); ++i) {
      if (raw[i] == '\\' && (raw[i + 1] == '\\' || raw[i + 1] == '"')) ++i;
      value += raw[i];
    }
    return literal(value, datatype, language);
  }

  // Passes the ')' that closes the current construct. Returns the text up to there with full IRIs.
  std::string rest_of_construct() {
    std::string text;
    for (std::size_t depth = 1; depth > 0;) {
      if (peek() == '"') {
        text += string();
      } else if (at_iri() && !peek_word().starts_with("_:")) {
        text.append("<").append(iri()).append(">");
      } else {
        if (peek() == '(') ++depth;
        if (peek() == ')') --depth;
        const std::size_t length = std::max<std::size_t>(peek_word().size(), 1);
        text += text_.substr(at_, length);
        at_ += length;
      }
    }
    return text;
  }

  void skip_annotations() {
    while (accept_opening("Annotation")) {
      rest_of_construct();
      builder_.leave_out_annotation();
    }
  }

  void statement() {
    const std::string_view word = peek_word();
    const auto kind = kind_named(word);
    if (kind && fits(*kind, Sort::AnyAxiom)) {
      at_ += word.size();
      expect('(');
      skip_annotations();
      axiom(*kind);
    } else if (accept_opening("Import")) {
      builder_.import(iri());
      expect(')');
    } else if (word == "Annotation") {
      skip_annotations();
    } else {
      expected("an axiom");
    }
  }

  void axiom(Kind kind) {
    if (kind == Kind::DLSafeRule) return builder_.add_rule(rest_of_construct());
    if (kind == Kind::AnnotationAssertion) return annotation_assertion();
    kind == Kind::HasKey ? key_operands() : operands(kind, 0);
    builder_.add(kind, stack_);
    stack_.clear();
  }

  void annotation_assertion() {
    const Term property = operand(Sort::AnnotationProperty, 0);
    const Term subject = operand(Sort::AnnotationSubject, 0);
    const bool wanted = builder_.keeps(property.text());
    const Term value = peek() == '"' ? read_literal(wanted) : operand(Sort::AnnotationValue, 0);
    expect(')');
    if (wanted) builder_.add(Kind::AnnotationAssertion, {property, subject, value});
  }

  void key_operands() {
    push(operand(Sort::Expression, 0));
    for (const Sort sort : {Sort::AnyRole, Sort::DataProperty}) {
      expect('(');
      while (!accept(')')) push(operand(sort, 0));
    }
    expect(')');
  }

  void push(Term term) { stack_.push_back(term); }

  // Pushes the operands, and passes the ')'.
  void operands(Kind kind, std::size_t depth) {
    const Shape& wanted = shape(kind);
    for (std::size_t count = 0; count < wanted.required || !accept(')'); ++count) {
      if (wanted.at(count) == Sort::None) expected(concat("the ')' of ", keyword(kind)));
      push(operand(wanted.at(count), depth));
    }
  }

  Term operand(Sort sort, std::size_t depth) {
    if (sort == Sort::Facet) {
      const Term facet = Builder::iri(iri());
      return Term::make(Kind::Facet, {facet, operand(Sort::Literal, depth)});
    }
    if (peek() == '"' && fits(Kind::Literal, sort)) return read_literal();
    const std::string_view word = peek() == '<' ? std::string_view() : peek_word();
    if (word.starts_with("_:") && fits(Kind::AnonymousIndividual, sort)) {
      at_ += word.size();
      return builder_.anonymous(word.substr(2));
    }
    if (peek() == '<' || word.find(':') != std::string_view::npos) {
      const auto kind = kind_of_iri(sort);
      if (!kind) expected(describe(sort));
      return kind == Kind::Iri ? Builder::iri(iri()) : builder_.entity(*kind, iri());
    }
    if (sort == Sort::Number && is_number(word)) {
      at_ += word.size();
      return number_term(word);
    }
    if (word.starts_with('?') && fits(Kind::Variable, sort)) return variable(word, sort == Sort::Variable);
    return compound(word, sort, depth + 1);
  }

  Term variable(std::string_view word, bool binds) {
    const std::string_view name = word.substr(1);
    if (name.empty() || language_characters.span(name) != name.size()) expected("a variable such as ?X");
    const Term term = Term::atom(Kind::Variable, name);
    if (binds) bound_.push_back(term);
    if (std::find(bound_.begin(), bound_.end(), term) == bound_.end()) {
      document_.fail(at_, concat("no fixpoint binds ", excerpt(word)));
    }
    at_ += word.size();
    return term;
  }

  Term compound(std::string_view word, Sort sort, std::size_t depth) {
    const std::size_t start = at_;
    const auto kind = kind_named(word);
    if (!kind || !fits(*kind, sort) || kind == Kind::Literal || is_atom(*kind) != (sort == Sort::Entity)) {
      expected(describe(sort));
    }
    if (depth > limits::nesting) document_.fail(at_, limits::too_deep());
    at_ += word.size();
    expect('(');
    if (sort == Sort::Entity) {
      const Term entity = builder_.entity(*kind, iri());
      expect(')');
      return entity;
    }
    const std::size_t first = stack_.size();
    operands(*kind, depth);
    const Term term = construct(*kind, std::span(stack_).subspan(first));
    stack_.resize(first);
    if (is_fixpoint(*kind)) {
      bound_.pop_back();
      if (!is_monotone(term)) document_.fail(start, "the variable of this fixpoint stands under a negation");
    }
    return term;
  }

  const Document& document_;
  Builder& builder_;
  std::string_view text_;
  std::size_t at_ = 0;
  Prefixes prefixes_ = standard_prefixes();
  std::string expanded_;
  Terms stack_;  // the operands of the open constructs
  Terms bound_;  // the variables of the open fixpoints
};

}  // namespace

void read_functional(const Document& document, Builder& builder) {
  FunctionalReader(document, builder).read(false);
}

void read_embedded_functional(const Document& document, Builder& builder) {
  FunctionalReader(document, builder).read(true);
}

}  // namespace surmise
