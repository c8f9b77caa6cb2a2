// Whole documents in Manchester syntax.
#include "owl/manchester/parser.hpp"
#include "owl/read/readers.hpp"
#include "owl/spelling.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace manchester {
namespace {

std::optional<Kind> frame_kind(const Token& token) {
  if (token.is("Individual:")) return Kind::NamedIndividual;
  if (!token.text.ends_with(':')) return std::nullopt;
  const auto kind = kind_named(token.text.substr(0, token.text.size() - 1));
  return kind && is_entity(*kind) ? kind : std::nullopt;
}

bool is_section(const Token& token) {
  return token.type == TokenType::Word && token.text.size() > 1 && token.text.ends_with(':');
}

class FrameParser : public Parser {
 public:
  FrameParser(std::string_view text, Builder& builder)
      : Parser(tokenise(text, [](std::string_view) { return false; })), builder_(builder) {}

  void read() {
    while (accept("Prefix:") || accept("Namespace:")) prefix();
    header();
    declare_frames();
    while (peek().type != TokenType::End) statement();
  }

 private:
  [[nodiscard]] bool knows(const Token& name, Kind kind) const override {
    return name.is_name() && name.type != TokenType::String && !is_section(name) &&
           builder_.knows(kind, iri(name));
  }

  Term entity(const Token& name, std::span<const Kind> kinds) override {
    if (name.type == TokenType::String) throw SyntaxError{name.offset, "expected a name, found a string"};
    const std::string full = iri(name);
    for (const Kind kind : kinds) {
      if (builder_.knows(kind, full)) return builder_.entity(kind, full);
    }
    return builder_.entity(kinds[0], full);
  }

  Term anonymous(std::string_view id) override { return builder_.anonymous(id); }

  [[nodiscard]] std::string iri(const Token& name) const override {
    const std::string_view text = name.text;
    if (name.type == TokenType::Iri)
      return escape_iri(resolve_iri(builder_.base(), text.substr(1, text.size() - 2)));
    if (const auto quoted = inside_quotes(text)) return home_ + escape_iri(unescape(*quoted), true);
    const std::size_t colon = text.find(':');
    if (colon == 0 || colon == std::string_view::npos) {
      const std::string_view local = text.substr(colon + 1);
      return concat(colon != 0 && is_one_of(local, {"Thing", "Nothing"}) ? ns::owl : home_,
                    escape_iri(local));
    }
    const auto found = prefixes_.find(text.substr(0, colon));
    if (found != prefixes_.end()) return escape_iri(concat(found->second, text.substr(colon + 1)));
    if (text.starts_with("_:")) return {};
    throw SyntaxError{name.offset,
                      concat("the prefix ", excerpt(text.substr(0, colon + 1)), " is not declared")};
  }

  std::string full_iri() {
    if (peek().type != TokenType::Iri) expected("an IRI in angle brackets");
    return iri(next());
  }

  void prefix() {
    std::string_view name = peek().type == TokenType::Word ? next().text : "";
    if (name.ends_with(':')) name.remove_suffix(1);
    builder_.add_prefix(name, prefixes_[std::string(name)] = full_iri());
  }

  void header() {
    const bool has_header = accept("Ontology:");
    const std::string name = has_header && peek().type == TokenType::Iri ? full_iri() : "";
    builder_.identify(name, has_header && peek().type == TokenType::Iri ? full_iri() : "");
    home_ = prefixes_.contains("") ? prefixes_[""] : (name.empty() ? builder_.base() : name);
    if (!prefixes_.contains("") && !home_.ends_with('/') && !home_.ends_with('#')) home_ += '#';
  }

  // A property may be used before the frame that says which kind it is.
  void declare_frames() {
    for (std::size_t ahead = 0; peek(ahead).type != TokenType::End; ++ahead) {
      const auto kind = frame_kind(peek(ahead));
      const Token& name = peek(ahead + 1);
      const bool is_alone = is_section(peek(ahead + 2)) || peek(ahead + 2).type == TokenType::End;
      if (kind && is_alone && name.is_name() && !name.text.starts_with("_:") && !is_section(name))
        builder_.entity(*kind, iri(name));
    }
  }

  void statement() {
    if (accept("Import:")) return builder_.import(full_iri());
    if (peek().is("Annotations:")) return skip_annotations();
    if (accept("Rule:")) return rule();
    if (const auto phrase = set_axiom()) return builder_.add(phrase->kind, phrase->operands);
    const auto kind = frame_kind(peek());
    if (!kind) expected("a frame such as 'Class:'");
    next();
    skip_annotations();
    const Term subject = frame_subject(*kind);
    while (is_section(peek()) && !at_statement()) section(subject);
  }

  Term frame_subject(Kind kind) {
    if (kind == Kind::Class) return description();
    if (kind == Kind::ObjectProperty) return role();
    return kind == Kind::NamedIndividual ? individual() : named(kind);
  }

  [[nodiscard]] bool at_statement() const {
    return frame_kind(peek()) ||
           is_one_of(peek().text,
                     {"Import:", "Rule:", "EquivalentClasses:", "DisjointClasses:", "EquivalentProperties:",
                      "DisjointProperties:", "SameIndividual:", "DifferentIndividuals:"});
  }

  void section(Term subject) {
    const Token& heading = next();
    const std::string_view word = heading.text.substr(0, heading.text.size() - 1);
    do {
      skip_annotations();
      if (heading.is("Annotations:")) {
        annotation(subject);
        continue;
      }
      const auto phrase =
          subject.is(Kind::AnnotationProperty) ? annotation_clause(subject, word) : clause(subject, word);
      if (!phrase)
        throw SyntaxError{heading.offset, concat(excerpt(heading.text), " is not a section of this frame")};
      builder_.add(phrase->kind, phrase->operands);
    } while (accept(","));
  }

  Term any_iri() {
    if (!peek().is_name() || is_section(peek())) expected("a name");
    return Builder::iri(iri(next()));
  }

  std::optional<Phrase> annotation_clause(Term subject, std::string_view word) {
    if (word == "SubPropertyOf")
      return {{Kind::SubAnnotationPropertyOf, {subject, named(Kind::AnnotationProperty)}}};
    if (word == "Domain") return {{Kind::AnnotationPropertyDomain, {subject, any_iri()}}};
    if (word == "Range") return {{Kind::AnnotationPropertyRange, {subject, any_iri()}}};
    return std::nullopt;
  }

  void annotation(Term subject) {
    const Term property = named(Kind::AnnotationProperty);
    const Term value =
        at_literal() ? read_literal() : (peek().text.starts_with("_:") ? individual() : any_iri());
    if (!subject || !is_atom(subject.kind())) return builder_.leave_out_annotation();
    const Term about = subject.is(Kind::AnonymousIndividual) ? subject : Builder::iri(subject.text());
    builder_.add(Kind::AnnotationAssertion, {property, about, value});
  }

  // Annotations may have annotations, so `open` counts the lists that have not ended.
  void skip_annotations() override {
    std::size_t open = 0;
    while (accept("Annotations:")) ++open;
    while (open > 0) {
      annotation({});
      if (!accept(",")) {
        --open;
        continue;
      }
      while (accept("Annotations:")) ++open;
    }
  }

  void rule() {
    skip_annotations();
    std::vector<std::string> words;
    while (peek().type != TokenType::End && !at_statement()) words.emplace_back(next().text);
    builder_.add_rule(join(words, " "));
  }

  Builder& builder_;
  Prefixes prefixes_ = standard_prefixes();
  std::string home_;  // the namespace of names without a prefix
};

}  // namespace
}  // namespace manchester

void read_manchester(const Document& document, Builder& builder) {
  try {
    manchester::FrameParser(document.text(), builder).read();
  } catch (const manchester::SyntaxError& error) {
    if (error.offset == document.text().size()) document.fail_cut_short("a frame");
    document.fail(error.offset, error.message);
  }
}

}  // namespace surmise
