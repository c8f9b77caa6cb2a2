// OWL/XML. Each element becomes a term as it closes, if its children fit the shape of its construct.
#include "owl/grammar.hpp"
#include "owl/limits.hpp"
#include "owl/read/readers.hpp"
#include "owl/read/xml.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

class OwlXmlReader : public XmlReader {
 public:
  OwlXmlReader(const Document& document, Builder& builder)
      : XmlReader(document, builder.budget(), ' '), builder_(builder), base_(builder.base()) {}

 private:
  enum class Content : std::uint8_t {
    Operands,
    Nothing,
    Literal,
    Iri,
    AbbreviatedIri,
    Import,
    Annotation,
    Rule
  };
  struct Element {
    Content content;
    Kind kind;
    std::size_t first_operand;
  };

  void start(std::string_view qualified, Attributes attributes) override {
    const std::string_view name = local_name(qualified);
    if (!in_ontology_) return start_ontology(attributes);
    if (!open_.empty() && open_.back().content >= Content::Annotation) return start_opaque(name, attributes);
    if (open_.size() > limits::nesting + 1) fail(limits::too_deep());
    if (open_.empty()) axiom_name_ = name;
    text_.clear();
    const auto kind = name == "FacetRestriction" ? Kind::Facet : kind_named(name);
    open_.push_back({Content::Operands, kind.value_or(Kind::Text), operands_.size()});
    open_.back().content = kind ? start_construct(*kind, attributes) : start_other(name, attributes);
  }

  void start_ontology(Attributes attributes) {
    in_ontology_ = true;
    const auto iri = attribute(attributes, "ontologyIRI");
    base_ = attribute(attributes, "base").value_or(iri.value_or(base_));
    builder_.identify(iri.value_or(""), attribute(attributes, "versionIRI").value_or(""));
  }

  // Within an annotation nothing is kept, and within a rule only text.
  void start_opaque(std::string_view name, Attributes attributes) {
    open_.push_back(
        {name == "Annotation" ? Content::Annotation : open_.back().content, Kind::Text, operands_.size()});
    if (open_.back().content == Content::Rule)
      text_ += concat(name, "(", entity_iri(attributes).value_or(""), " ");
  }

  Content start_construct(Kind kind, Attributes attributes) {
    if (kind == Kind::DLSafeRule) return Content::Rule;
    if (kind == Kind::Literal) {
      datatype_ = attribute(attributes, "datatypeIRI").value_or("");
      language_ = attribute(attributes, "lang").value_or("");
      return Content::Literal;
    }
    if (kind == Kind::AnonymousIndividual) {
      const std::string_view id = attribute(attributes, "nodeID").value_or("");
      operands_.push_back(id.empty() ? Term() : builder_.anonymous(id.substr(id.starts_with("_:") ? 2 : 0)));
    } else if (is_entity(kind)) {
      const auto iri = entity_iri(attributes);
      operands_.push_back(iri ? builder_.entity(kind, *iri) : Term());
    } else if (kind == Kind::Facet) {
      operands_.push_back(Builder::iri(attribute(attributes, "facet").value_or("")));
    } else if (shape(kind).at(0) == Sort::Number) {
      const std::string_view digits = trim(attribute(attributes, "cardinality").value_or(""));
      operands_.push_back(is_number(digits) ? number_term(digits) : Term());
    }
    return is_atom(kind) ? Content::Nothing : Content::Operands;
  }

  Content start_other(std::string_view name, Attributes attributes) {
    if (name == "IRI") return Content::Iri;
    if (name == "AbbreviatedIRI") return Content::AbbreviatedIri;
    if (name == "Import") return Content::Import;
    if (name == "Annotation") {
      builder_.leave_out_annotation();
      return Content::Annotation;
    }
    if (name != "Prefix") return Content::Operands;  // of no construct, so its axiom is not understood
    std::string_view prefix = attribute(attributes, "name").value_or("");
    if (prefix.ends_with(':')) prefix.remove_suffix(1);
    builder_.add_prefix(prefix, prefixes_[std::string(prefix)] = attribute(attributes, "IRI").value_or(""));
    return Content::Annotation;
  }

  void characters(std::string_view text) override {
    if (open_.empty() || open_.back().content <= Content::Nothing ||
        open_.back().content == Content::Annotation)
      return;
    text_ += open_.back().content == Content::Rule ? trim(text) : text;
  }

  void end() override {
    if (open_.empty()) return;
    const Element element = open_.back();
    open_.pop_back();
    switch (element.content) {
      case Content::Operands: end_construct(element); break;
      case Content::Literal: operands_.push_back(literal(text_, datatype_, language_)); break;
      case Content::Iri: operands_.push_back(Builder::iri(absolute(trim(text_)))); break;
      case Content::AbbreviatedIri: operands_.push_back(Builder::iri(expand(trim(text_)))); break;
      case Content::Import: builder_.import(trim(text_)); break;
      case Content::Rule: open_.empty() ? builder_.add_rule(text_) : text_.push_back(')'); break;
      default: break;
    }
    if (!open_.empty() || operands_.empty()) return;
    builder_.not_understood(concat(document().name(), ":", std::to_string(line()), ": ", axiom_name_));
    operands_.clear();
  }

  // Leaves the term in place of its operands: no term if they do not fit, and nothing for an axiom.
  void end_construct(const Element& element) {
    const auto operands = std::span(operands_).subspan(element.first_operand);
    const bool is_axiom = fits(element.kind, Sort::AnyAxiom);
    bool valid = element.kind != Kind::Text && operands.size() >= shape(element.kind).required &&
                 is_axiom == open_.empty();
    for (std::size_t i = 0; valid && i < operands.size(); ++i) {
      valid = operands[i] && fits(operands[i].kind(), shape(element.kind).at(i));
    }
    if (valid && is_axiom) builder_.add(element.kind, operands);
    const Term term = valid && !is_axiom ? construct(element.kind, operands) : Term();
    operands_.resize(element.first_operand);
    if (!valid || !is_axiom) operands_.push_back(term);
  }

  std::optional<std::string> entity_iri(Attributes attributes) const {
    if (const auto iri = attribute(attributes, "IRI")) return absolute(*iri);
    if (const auto curie = attribute(attributes, "abbreviatedIRI")) return expand(*curie);
    return std::nullopt;
  }

  // The OWL API shortens an IRI by cutting the base off its start, which is not always a relative reference.
  [[nodiscard]] std::string absolute(std::string_view iri) const {
    if (has_scheme(iri) || iri.starts_with('#') || iri.starts_with('.')) return resolve_iri(base_, iri);
    return concat(base_, iri);
  }

  [[nodiscard]] std::string expand(std::string_view curie) const {
    const std::size_t colon = curie.find(':');
    const std::string_view prefix = colon == std::string_view::npos ? "" : curie.substr(0, colon);
    const auto found = prefixes_.find(prefix);
    if (found == prefixes_.end()) fail(concat("the prefix of ", excerpt(curie), " is not declared"));
    return concat(found->second, curie.substr(colon + 1));
  }

  Builder& builder_;
  std::string base_;
  Prefixes prefixes_ = standard_prefixes();
  bool in_ontology_ = false;
  std::vector<Element> open_;  // within the root
  Terms operands_;
  std::string axiom_name_;
  std::string text_;
  std::string datatype_;
  std::string language_;
};

}  // namespace

void read_owl_xml(const Document& document, Builder& builder) {
  OwlXmlReader(document, builder).parse();
}

}  // namespace surmise
