// Lays an argument's graph out in rows, by distance from its first node, and draws it as SVG.
#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "logic/ranges.hpp"
#include "owl/manchester.hpp"
#include "report/argument_graph.hpp"
#include "report/escape.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

using Source = ArgumentGraph::Source;

struct Point {
  double x = 0;
  double y = 0;
};

struct Box {
  std::string text;
  std::vector<std::string> lines;
  std::size_t row = 0;
  Point centre;
  double width = 0;
  double height = 0;
};

std::string at(double value) {
  return std::to_string(std::lround(value));
}

std::string at(Point point) {
  return at(point.x) + ',' + at(point.y);
}

std::size_t letters(std::string_view text) {
  return ranges::count_if(text, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; });
}

Box box_for(std::string text) {
  Box box{std::move(text), {""}};
  for (const char c : box.text) {
    const std::size_t length = letters(box.lines.back());
    const bool full = c == ' ' ? length >= tuning::letters_in_a_box - 10
                               : length >= tuning::letters_in_a_box + 10 && letters({&c, 1}) == 1;
    if (full && box.lines.size() == tuning::lines_in_a_box) {
      box.lines.back() += " …";
      break;
    }
    if (full) box.lines.emplace_back();
    if (!full || c != ' ') box.lines.back() += c;
  }
  for (const std::string& line : box.lines) {
    box.width = std::max(box.width, tuning::letter_width * static_cast<double>(letters(line)) + 16);
  }
  box.height = tuning::line_height * static_cast<double>(box.lines.size()) + 12;
  return box;
}

// Breadth first. A conclusion that leads nowhere further gets the last row, so the argument runs down to it.
std::vector<std::vector<std::size_t>> rows_of(const ArgumentGraph& graph) {
  std::vector<std::vector<std::size_t>> rows;
  std::vector<bool> placed(graph.nodes.size());
  std::vector<std::size_t> conclusions;
  for (const auto& edge : graph.edges) {
    const auto touches = [&](const auto& other) { return other.from == edge.to || other.to == edge.to; };
    if (edge.source == Source::Follows && edge.to != 0 && !placed[edge.to] &&
        ranges::count_if(graph.edges, touches) == 2) {
      placed[edge.to] = true;
      conclusions.push_back(edge.to);
    }
  }
  for (std::size_t root = 0; root < placed.size(); ++root) {
    if (placed[root]) continue;
    placed[root] = true;
    for (std::vector<std::size_t> row{root}; !row.empty();) {
      rows.push_back(std::exchange(row, {}));
      for (const std::size_t node : rows.back()) {
        for (const auto& edge : graph.edges) {
          const std::size_t other = edge.from == node ? edge.to : edge.to == node ? edge.from : node;
          if (edge.source == Source::Follows || placed[other]) continue;
          placed[other] = true;
          row.push_back(other);
        }
      }
    }
  }
  if (!conclusions.empty()) rows.push_back(conclusions);
  return rows;
}

// Centres each row, and returns the size of the drawing.
Point place(const std::vector<std::vector<std::size_t>>& rows, std::vector<Box>& boxes) {
  std::vector<Point> sizes;
  double widest = 0;
  for (const auto& row : rows) {
    Point& size = sizes.emplace_back(Point{-tuning::column_gap, 0});
    for (const std::size_t node : row) {
      size = {size.x + boxes[node].width + tuning::column_gap, std::max(size.y, boxes[node].height)};
    }
    widest = std::max(widest, size.x);
  }
  double y = tuning::margin;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    double x = tuning::margin + (widest - sizes[i].x) / 2;
    for (const std::size_t node : rows[i]) {
      boxes[node].row = i;
      boxes[node].centre = {x + boxes[node].width / 2, y + sizes[i].y / 2};
      x += boxes[node].width + tuning::column_gap;
    }
    y += sizes[i].y + tuning::row_gap;
  }
  return {widest + 2 * tuning::margin + 1.5 * tuning::detour, y - tuning::row_gap / 4};
}

// A cubic curve: straight to the next row, below within a row, and round the right side otherwise.
// `lane` sets apart edges between the same two boxes.
std::array<Point, 4> route(const Box& from, const Box& to, double right_edge, double lane) {
  const auto side = [](const Box& box, double dx, double dy) {
    return Point{box.centre.x + dx * box.width / 2, box.centre.y + dy * box.height / 2};
  };
  if (from.row == to.row) {
    const Point a = side(from, 0.3, 1);
    const Point b = side(to, -0.3, 1);
    return {a, {a.x, a.y + tuning::row_gap * 0.6}, {b.x, b.y + tuning::row_gap * 0.6}, b};
  }
  if (lane == 0 && (from.row + 1 == to.row || to.row + 1 == from.row)) {
    const double down = to.row > from.row ? 1 : -1;
    const Point a = side(from, 0, down);
    const Point b = side(to, 0, -down);
    return {a, {(2 * a.x + b.x) / 3, (2 * a.y + b.y) / 3}, {(a.x + 2 * b.x) / 3, (a.y + 2 * b.y) / 3}, b};
  }
  const Point a = side(from, 1, 0);
  const Point b = side(to, 1, 0);
  const double swing = (right_edge + 15 * lane - (a.x + b.x) / 8) / 0.75;
  return {a, {swing, a.y}, {swing, b.y}, b};
}

std::string arrow_head(Point towards, Point tip) {
  const double angle = std::atan2(tip.y - towards.y, tip.x - towards.x);
  const auto corner = [&](double turn) {
    return at({tip.x - 10 * std::cos(angle + turn), tip.y - 10 * std::sin(angle + turn)});
  };
  return "<polygon points=\"" + at(tip) + ' ' + corner(0.4) + ' ' + corner(-0.4) + "\"/>";
}

std::string text_at(Point point, std::string_view text) {
  return "<text x=\"" + at(point.x) + "\" y=\"" + at(point.y + 4) + "\">" + html_escaped(text) + "</text>";
}

std::string draw_edge(const ArgumentGraph::Edge& edge, const std::array<Point, 4>& curve) {
  constexpr std::array classes{"stated", "added", "follows", "mentions"};
  const auto& [a, b, c, d] = curve;
  std::string svg = std::string("<g class=\"") + classes.at(static_cast<std::size_t>(edge.source)) +
                    "\"><path d=\"M" + at(a) + " C" + at(b) + ' ' + at(c) + ' ' + at(d) + "\"/>";
  if (edge.source != Source::Mentions) {
    // Labels sit at three heights, by the slant of the edge, so that neighbours seldom collide.
    const double slant = (d.x - a.x) * (d.y - a.y);
    const double lift = std::abs(d.x - a.x) < 30 ? 0 : slant > 0 ? -10 : 10;
    const Point middle{(a.x + 3 * b.x + 3 * c.x + d.x) / 8, (a.y + 3 * b.y + 3 * c.y + d.y) / 8 + lift};
    svg += arrow_head(c, d) + text_at(middle, edge.label);
  }
  return svg + "</g>\n";
}

std::string draw_box(const Box& box) {
  const double top = box.centre.y - box.height / 2;
  std::string svg = "<rect x=\"" + at(box.centre.x - box.width / 2) + "\" y=\"" + at(top) + "\" width=\"" +
                    at(box.width) + "\" height=\"" + at(box.height) + R"(" rx="5"><title>)" +
                    html_escaped(box.text) + "</title></rect>";
  double y = top + 6 - tuning::line_height / 2;
  for (const std::string& line : box.lines) svg += text_at({box.centre.x, y += tuning::line_height}, line);
  return svg + '\n';
}

}  // namespace

std::string draw_argument(const Block& argument, const Names& names) {
  if (argument.children.size() + argument.assumed.size() + argument.concluded.size() >
      tuning::most_axioms_drawn)
    return "";
  const ArgumentGraph graph = graph_of(argument, names);
  std::vector<Box> boxes;
  for (const Term node : graph.nodes) boxes.push_back(box_for(render(node, names)));
  const Point size = place(rows_of(graph), boxes);

  std::string svg = R"(<figure><svg role="img" aria-label="The argument as a graph" width=")" + at(size.x) +
                    "\" height=\"" + at(size.y) + "\">\n";
  for (auto edge = graph.edges.begin(); edge != graph.edges.end(); ++edge) {
    const auto lane = std::count_if(edge + 1, graph.edges.end(), [&](const auto& other) {
      return other.source != Source::Mentions &&
             std::minmax(other.from, other.to) == std::minmax(edge->from, edge->to);
    });
    svg += draw_edge(
        *edge, route(boxes[edge->from], boxes[edge->to], size.x - tuning::detour, static_cast<double>(lane)));
  }
  for (const Box& box : boxes) svg += draw_box(box);
  svg += "</svg><figcaption>Arrows: stated in the ontology";
  if (!argument.assumed.empty()) svg += ", <span class=\"added\">added (thick)</span>";
  if (!argument.concluded.empty()) svg += ", <span class=\"follows\">follows (dashed)</span>";
  return svg + ". A dotted line ties an expression to a name in it.</figcaption></figure>\n";
}

}  // namespace surmise
