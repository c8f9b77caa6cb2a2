// What kind of thing each node of a graph is: as declared, or else as its use shows.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "owl/rdf/graph.hpp"
#include "owl/read/builder.hpp"

namespace surmise::rdf {

// One node may be several.
enum Type : std::uint16_t {
  IsClass = 1,
  IsDatatype = 2,  // any data range
  IsObjectProperty = 4,
  IsDataProperty = 8,
  IsAnnotationProperty = 16,
  IsIndividual = 32,
  IsOntology = 64,
  IsPlainProperty = 128,  // rdf:Property
  IsAxiom = 256,          // a node that stands for an axiom or annotation
  IsRulePart = 512,
};

class Typing {
 public:
  // Makes the declared entities, so that imports can see them.
  Typing(Graph& graph, Builder& builder);

  // Call once the imports are read. `has_background` says whether they or a context may type the nodes.
  void infer(bool has_background);

  [[nodiscard]] bool is(Node node, unsigned types) const { return (types_[node] & types) != 0; }

  // The types that `rdf:type` with this object declares. Empty for a class of the user's.
  [[nodiscard]] std::optional<unsigned> declared_by(Node type) const;

 private:
  void declare_entities(Node node);
  void learn_from_builder();
  void infer_data_ranges();
  void infer_from_structure(const Triple& triple);
  void infer_from_restriction(Node restriction, Node property);
  void infer_from_assertions();
  void spread_through_hierarchy();
  [[nodiscard]] bool is_untyped(Node property) const;
  void guess(Node property, unsigned type);

  Graph& graph_;
  Builder& builder_;
  std::vector<std::uint16_t> types_;
};

}  // namespace surmise::rdf
