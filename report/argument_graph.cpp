#include "report/argument_graph.hpp"

#include <algorithm>
#include <functional>

#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "logic/term_map.hpp"
#include "owl/manchester.hpp"

namespace surmise {
namespace {

using Source = ArgumentGraph::Source;

Terms names_in(Term term) {
  Terms names = signature(term);
  for (const Term individual : atoms_of({&term, 1}, Kind::NamedIndividual)) names.push_back(individual);
  return names;
}

std::string relation(Kind kind) {
  switch (kind) {
    case Kind::EquivalentClasses: return "EquivalentTo";
    case Kind::DisjointClasses: return "DisjointWith";
    case Kind::SubObjectPropertyOf: return "SubPropertyOf";
    case Kind::InverseObjectProperties: return "InverseOf";
    case Kind::ObjectPropertyDomain: return "Domain";
    case Kind::ObjectPropertyRange: return "Range";
    default: return std::string(keyword(kind));
  }
}

class GraphBuilder {
 public:
  explicit GraphBuilder(const Names& names) : names_(names) {}

  ArgumentGraph build(const std::vector<std::pair<Axiom, Source>>& axioms) {
    for (const auto& [axiom, source] : axioms) {
      for (const Term name : names_in(axiom)) ++uses_[name];
    }
    for (const auto& [axiom, source] : axioms) add(axiom, source);
    link_mentions();
    return std::move(graph_);
  }

 private:
  void add(Axiom axiom, Source source) {
    if (axiom.is(Kind::ClassAssertion)) return link(axiom[1], axiom[0], "Type", source);
    if (axiom.is(Kind::ObjectPropertyAssertion) || axiom.is(Kind::DataPropertyAssertion)) {
      return link(axiom[1], axiom[2], render(axiom[0], names_), source);
    }
    if (axiom.is(Kind::NegativeObjectPropertyAssertion) || axiom.is(Kind::NegativeDataPropertyAssertion)) {
      return link(axiom[1], axiom[2], "not " + render(axiom[0], names_), source);
    }
    const Terms sides = sides_of(axiom);
    if (sides.size() == 1) link(sides[0], axiom, "", source);
    for (std::size_t i = 1; i < sides.size(); ++i) link(sides[0], sides[i], relation(axiom.kind()), source);
  }

  // Of a long list, only the names that another axiom uses; a side that is drawn already comes first.
  Terms sides_of(Axiom axiom) {
    Terms sides(axiom.operands().begin(), axiom.operands().end());
    if (first_set_operand(axiom.kind()) != 0) return sides;
    const auto matters = [&](Term side) { return !is_atom(side.kind()) || uses_[side] > 1; };
    if (ranges::count_if(sides, matters) > 1) std::erase_if(sides, std::not_fn(matters));
    std::stable_partition(sides.begin(), sides.end(), [&](Term side) { return index_.contains(side); });
    return sides;
  }

  // A name that is a node, or that several expressions share, ties those expressions together.
  void link_mentions() {
    for (const Term node : Terms(graph_.nodes)) {
      if (is_atom(node.kind()) || is_logical_axiom(node.kind())) continue;
      for (const Term name : names_in(node)) {
        const bool shared = uses_[name] > 1 && !name.is(Kind::ObjectProperty);
        if (shared || index_.contains(name)) link(node, name, "", Source::Mentions);
      }
    }
  }

  void link(Term from, Term to, std::string label, Source source) {
    graph_.edges.push_back({node(from), node(to), std::move(label), source});
  }

  std::size_t node(Term term) {
    const auto [found, is_new] = index_.try_emplace(term, graph_.nodes.size());
    if (is_new) graph_.nodes.push_back(term);
    return found->second;
  }

  const Names& names_;
  ArgumentGraph graph_;
  TermMap<std::size_t> index_;
  TermMap<std::size_t> uses_;
};

}  // namespace

ArgumentGraph graph_of(const Block& argument, const Names& names) {
  std::vector<std::pair<Axiom, Source>> axioms;
  for (const Axiom axiom : argument.concluded) axioms.emplace_back(axiom, Source::Follows);
  for (const Axiom axiom : argument.assumed) axioms.emplace_back(axiom, Source::Added);
  for (const Block& step : argument.children) axioms.emplace_back(step.line[0].term, Source::Stated);
  return GraphBuilder(names).build(axioms);
}

}  // namespace surmise
