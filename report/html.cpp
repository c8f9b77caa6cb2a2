// A document as one HTML page that needs nothing else.
#include <utility>

#include "owl/manchester.hpp"
#include "report/argument_graph.hpp"
#include "report/document.hpp"
#include "report/escape.hpp"
#include "report/html_assets.hpp"
#include "report/render_cache.hpp"

namespace surmise {
namespace {

using Style = Block::Style;

class HtmlWriter {
 public:
  explicit HtmlWriter(const Names& names) : names_(names) {
    style_.name = [](Term entity, std::string_view shown) {
      const std::string target = link_target(entity);
      const std::string rest = " title=\"" + html_escaped(entity.text()) + "\">" + html_escaped(shown);
      return target.empty() ? "<span" + rest + "</span>"
                            : "<a href=\"" + html_escaped(target) + '"' + rest + "</a>";
    };
    style_.keyword = [](std::string_view word) { return "<b>" + html_escaped(word) + "</b>"; };
    style_.text = html_escaped;
  }

  std::string write(const Block& root) {
    out_ = html_head;
    children(root);
    out_ += html_tail;
    return std::move(out_);
  }

 private:
  void block(const Block& one) {
    switch (one.style) {
      case Style::Section: return section(one);
      case Style::Item: return item(one);
      case Style::Details: return one.children.empty() ? text(one) : details(one);
      case Style::Text:
      case Style::Warning:
      case Style::Argument: return text(one);
    }
  }

  void children(const Block& parent) {
    for (const Block& child : parent.children) block(child);
  }

  void section(const Block& one) {
    out_ += "<section>\n";
    if (!one.line.empty()) out_ += "<h2>" + line(one) + "</h2>\n";
    const bool has_items = !one.children.empty() && one.children[0].style == Style::Item;
    if (has_items && !std::exchange(has_filter_, true)) out_ += html_filter;
    children(one);
    out_ += "</section>\n";
  }

  void item(const Block& one) {
    out_ += "<article><span class=\"label\">" + line(one) + "</span><div>\n";
    children(one);
    out_ += "</div></article>\n";
  }

  void details(const Block& one) {
    out_ += "<details><summary>" + line(one) + "</summary><div class=\"in\">\n";
    children(one);
    out_ += "</div></details>\n";
  }

  void text(const Block& one) {
    out_ += (one.style == Style::Warning ? "<p class=\"warning\">Warning: " : "<p>") + line(one) + "</p>\n";
    if (one.children.empty()) return;
    out_ += "<div class=\"in\">\n";
    children(one);
    out_ += "</div>\n";
    if (one.style == Style::Argument) out_ += draw_argument(one, names_);
  }

  std::string line(const Block& one) {
    std::string html;
    for (const Piece& piece : one.line) {
      html += piece.term ? "<code>" + terms_.of(piece.term) + "</code>" : html_escaped(piece.text);
    }
    return html;
  }

  const Names& names_;
  RenderStyle style_;
  RenderCache terms_{names_, style_};
  std::string out_;
  bool has_filter_ = false;
};

}  // namespace

std::string to_html(const Block& root, const Names& names) {
  return HtmlWriter(names).write(root);
}

}  // namespace surmise
