// An argument as a graph: the two sides of each axiom are nodes, and the axiom is an arrow between them.
#pragma once

#include "report/document.hpp"

namespace surmise {

struct ArgumentGraph {
  enum class Source : std::uint8_t { Stated, Added, Follows, Mentions };
  struct Edge {
    std::size_t from;
    std::size_t to;
    std::string label;
    Source source;
  };
  Terms nodes;  // in the order in which the argument comes to them
  std::vector<Edge> edges;
};

ArgumentGraph graph_of(const Block& argument, const Names& names);

// An HTML figure with an SVG drawing; nothing if the graph is too large to read.
std::string draw_argument(const Block& argument, const Names& names);

}  // namespace surmise
