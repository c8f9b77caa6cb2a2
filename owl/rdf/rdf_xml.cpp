// RDF/XML to triples. Elements alternate between nodes and properties; a stack holds the open ones.
#include "owl/rdf/mapping.hpp"
#include "owl/read/readers.hpp"
#include "owl/read/xml.hpp"
#include "owl/text.hpp"

namespace surmise {
namespace rdf {
namespace {

// The local part of a name of RDF's own. Old files leave the namespace off its attributes.
std::string_view syntax_word(std::string_view name) {
  if (name.starts_with(ns::rdf)) return name.substr(ns::rdf.size());
  return name.find(':') == std::string_view::npos ? name : std::string_view();
}

class RdfXmlReader : public XmlReader {
 public:
  RdfXmlReader(const Document& document, Builder& builder, Graph& graph)
      : XmlReader(document, builder.budget(), '\0'),
        builder_(builder),
        graph_(graph),
        scopes_{{builder.base(), ""}} {}

 private:
  // What an element may contain.
  enum class Expect : std::uint8_t { Nodes, Properties, Value, Nothing, Members, Markup };
  struct Element {
    Expect expect;
    Node subject = 0;
    Node predicate = 0;  // in a collection, these two lead to the next cell
    Node datatype = 0;
    unsigned items = 0;  // rdf:li
    bool has_scope = false;
  };
  struct Scope {
    std::string base;
    std::string language;
  };
  struct Syntactic {
    Node node = 0;  // rdf:about, rdf:resource or rdf:nodeID
    Node id = 0;
    Node datatype = 0;
    std::string_view parse_type;
    std::vector<std::pair<Node, std::string_view>> properties;
  };

  void declare_namespace(std::string_view prefix, std::string_view iri) override {
    if (!open_.empty()) return;
    builder_.add_prefix(prefix, iri);
    // Without xml:base, this keeps `#A` in step with the element A, wherever the file is kept.
    if (prefix.empty() && iri.ends_with('#') && has_scheme(iri) && !is_built_in(iri)) scopes_[0].base = iri;
  }

  void start(std::string_view name, Attributes attributes) override {
    if (!open_.empty() && open_.back().expect == Expect::Markup) {
      open_.push_back({Expect::Markup});
      return;
    }
    if (open_.empty() && !has_scheme(name)) refuse_root(name);
    const bool has_scope = enter_scope(attributes);
    if (open_.empty() && name.starts_with(ns::rdf) && syntax_word(name) == "RDF") {
      open_.push_back({Expect::Nodes});
    } else if (!open_.empty() && open_.back().expect == Expect::Properties) {
      start_property(name, read_attributes(attributes));
    } else {
      start_node(name, read_attributes(attributes));
    }
    open_.back().has_scope = has_scope;
  }

  [[noreturn]] void refuse_root(std::string_view name) const {
    fail(concat("this XML is neither RDF/XML nor OWL/XML: its root is ", excerpt(name)));
  }

  bool enter_scope(Attributes attributes) {
    bool entered = false;
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view name = attributes[0];
      if (!name.starts_with(ns::xml)) continue;
      if (!std::exchange(entered, true)) scopes_.push_back(scopes_.back());
      if (name.ends_with("lang")) scopes_.back().language = attributes[1];
      if (name.ends_with("base")) scopes_.back().base = resolve_iri(scopes_.back().base, attributes[1]);
    }
    return entered;
  }

  Node resolved(std::string_view reference) {
    return has_scheme(reference) ? graph_.iri(reference)
                                 : graph_.iri(resolve_iri(scopes_.back().base, reference));
  }

  Syntactic read_attributes(Attributes attributes) {
    Syntactic found;
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view name = attributes[0];
      const std::string_view value = attributes[1];
      const std::string_view word = syntax_word(name);
      if (word == "about" || word == "resource") {
        found.node = resolved(value);
      } else if (word == "nodeID") {
        found.node = graph_.blank(value);
      } else if (word == "ID") {
        found.id = resolved(concat("#", value));
      } else if (word == "datatype") {
        found.datatype = resolved(value);
      } else if (word == "parseType") {
        found.parse_type = value;
      } else if (!name.starts_with(ns::xml) && has_scheme(name)) {
        found.properties.emplace_back(graph_.iri(name), value);
      }
    }
    return found;
  }

  void add_properties(Node subject, const Syntactic& found) {
    for (const auto& [predicate, value] : found.properties) {
      graph_.add(
          subject, predicate,
          predicate == rdf("type") ? resolved(value) : graph_.literal(value, 0, scopes_.back().language));
    }
  }

  void start_node(std::string_view name, const Syntactic& found) {
    const Node named = found.node != 0 ? found.node : found.id;
    const bool is_rdf = name.starts_with(ns::rdf);
    if (open_.empty() && named == 0 && !is_rdf && !is_built_in(name)) refuse_root(name);
    const Node node = named != 0 ? named : graph_.new_blank();
    if (!is_rdf || syntax_word(name) != "Description") graph_.add(node, rdf("type"), resolved(name));
    add_properties(node, found);
    if (!open_.empty()) attach(open_.back(), node);
    open_.push_back({Expect::Properties, node});
  }

  void attach(Element& parent, Node node) {
    if (parent.expect == Expect::Members) {
      const Node cell = graph_.new_blank();
      graph_.add(parent.subject, parent.predicate, cell);
      graph_.add(cell, rdf("first"), node);
      parent.subject = cell;
      parent.predicate = rdf("rest");
    } else if (parent.expect != Expect::Nodes) {
      if (parent.expect == Expect::Nothing)
        fail("this property has a value already; is rdf:parseType=\"Collection\" missing?");
      graph_.add(parent.subject, parent.predicate, node);
      parent.expect = Expect::Nothing;
    }
  }

  void start_property(std::string_view name, const Syntactic& found) {
    const bool is_item = name.starts_with(ns::rdf) && syntax_word(name) == "li";
    const Node predicate =
        is_item ? graph_.iri(concat(ns::rdf, "_", std::to_string(++open_.back().items))) : resolved(name);
    Element element{Expect::Value, open_.back().subject, predicate, found.datatype};
    if (found.parse_type == "Collection") {
      element.expect = Expect::Members;
    } else if (found.parse_type == "Resource") {
      const Node inner = graph_.new_blank();
      graph_.add(element.subject, predicate, inner);
      element = {Expect::Properties, inner};
    } else if (!found.parse_type.empty()) {
      element.expect = Expect::Markup;
      markup_start_ = end_offset();
    } else if (found.node != 0 || !found.properties.empty()) {
      const Node object = found.node != 0 ? found.node : graph_.new_blank();
      add_properties(object, found);
      attach(element, object);
    }
    text_.clear();
    open_.push_back(element);
  }

  void characters(std::string_view text) override {
    if (open_.back().expect == Expect::Value) text_ += text;
  }

  void end() override {
    const Element element = open_.back();
    open_.pop_back();
    Node object = 0;
    if (element.expect == Expect::Value) {
      object = graph_.literal(text_, element.datatype, scopes_.back().language);
    } else if (element.expect == Expect::Members) {
      object = rdf("nil");
    } else if (element.expect == Expect::Markup && element.subject != 0) {
      const std::size_t length = std::max(offset(), markup_start_) - markup_start_;
      object = graph_.literal(document().text().substr(markup_start_, length), rdf("XMLLiteral"), "");
    }
    if (object != 0) graph_.add(element.subject, element.predicate, object);
    if (element.has_scope) scopes_.pop_back();
  }

  Builder& builder_;
  Graph& graph_;
  std::vector<Scope> scopes_;
  std::vector<Element> open_;
  std::string text_;
  std::size_t markup_start_ = 0;
};

}  // namespace
}  // namespace rdf

void read_rdf_xml(const Document& document, Builder& builder) {
  rdf::Graph graph;
  rdf::RdfXmlReader(document, builder, graph).parse();
  rdf::map_to_owl(graph, document, builder);
}

}  // namespace surmise
