// A document as GitHub's Markdown, with each entity as [label](IRI).
#include "owl/manchester.hpp"
#include "report/document.hpp"
#include "report/escape.hpp"
#include "report/render_cache.hpp"

namespace surmise {
namespace {

using Style = Block::Style;

class MarkdownWriter {
 public:
  explicit MarkdownWriter(const Names& names) : names_(names) {
    style_.name = [](Term entity, std::string_view shown) {
      const std::string target = link_target(entity);
      return target.empty() ? markdown_escaped(shown) : '[' + markdown_escaped(shown) + "](" + target + ')';
    };
    style_.text = markdown_escaped;
  }

  std::string write(const Block& root) {
    top(root);
    return std::move(out_);
  }

 private:
  // Blocks that are not inside another are paragraphs; all below them are bullets.
  void top(const Block& block) {
    if (block.style == Style::Section) {
      if (!block.line.empty()) out_ += "### " + line(block) + "\n\n";
      for (const Block& child : block.children) top(child);
      return;
    }
    if (block.style == Style::Item) return item(block);
    out_ += line(block) + '\n';
    const bool folded = block.style == Style::Details && !block.children.empty();
    if (folded) out_ += "<details><summary>Show</summary>\n";
    if (!block.children.empty()) out_ += '\n';
    for (const Block& child : block.children) bullet(child, 0);
    out_ += folded ? "\n</details>\n\n" : "\n";
  }

  // Not a numbered list, which would be renumbered where members of a group are left out.
  void item(const Block& block) {
    std::span<const Block> rest = block.children;
    out_ += line(block);
    const bool several_axioms = rest.size() > 1 && !rest[1].line.empty() && rest[1].line[0].term;
    if (!rest.empty() && rest[0].children.empty() && !several_axioms) {
      out_ += ' ' + line(rest[0]);
      rest = rest.subspan(1);
    }
    out_ += "\n\n";
    for (const Block& child : rest) bullet(child, 0);
    if (!rest.empty()) out_ += '\n';
  }

  void bullet(const Block& block, std::size_t depth) {
    out_ += std::string(2 * depth, ' ') + "- " + line(block) + '\n';
    for (const Block& child : block.children) bullet(child, depth + 1);
  }

  std::string line(const Block& block) {
    std::string text = block.style == Style::Warning ? "**Warning:** " : "";
    for (const Piece& piece : block.line) {
      text += piece.term ? terms_.of(piece.term) : markdown_escaped(piece.text);
    }
    return block.style == Style::Item ? "**" + text + "**" : text;
  }

  const Names& names_;
  RenderStyle style_;
  RenderCache terms_{names_, style_};
  std::string out_;
};

}  // namespace

std::string to_markdown(const Block& root, const Names& names) {
  return MarkdownWriter(names).write(root);
}

}  // namespace surmise
