// A document as plain text. Prose is wrapped; an axiom never is, so that it can be pasted back.
#include "owl/text.hpp"
#include "owl/manchester.hpp"
#include "report/document.hpp"
#include "report/render_cache.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

using Style = Block::Style;

// With the space after it. A number stays with the word that it counts.
std::string_view first_word(std::string_view text) {
  std::size_t space = text.find(' ');
  if (space != std::string_view::npos && is_number(text.substr(0, space))) space = text.find(' ', space + 1);
  return space == std::string_view::npos ? text : text.substr(0, space + 1);
}

class TextWriter {
 public:
  TextWriter(const Names& names, bool colour) : names_(names), colour_(colour) {
    if (colour) style_.keyword = [this](std::string_view word) { return painted("36", word); };
  }

  std::string write(const Block& root) {
    block(root, 0);
    return std::move(out_);
  }

 private:
  void block(const Block& one, std::size_t indent) {
    std::size_t inner = indent + 2;
    if (one.style == Style::Section) {
      inner = indent;
      blank_line();
      if (!one.line.empty()) line(one.line, indent, "1");
      if (!one.line.empty() && !one.children.empty() && one.children[0].style == Style::Item) blank_line();
    } else if (one.style == Style::Item) {
      inner = label(one, indent);
    } else if (one.style == Style::Warning) {
      line(Line{"Warning: "} + one.line, indent, "33");
    } else {
      line(one.line, indent, "");
    }
    for (const Block& child : one.children) block(child, inner);
    if (one.style == Style::Item && one.children.size() > 1) blank_line();
  }

  // Leaves the line open for the first child, and returns the column at which the children start.
  std::size_t label(const Block& item, std::size_t indent) {
    if (item.children.size() > 1 && column_ == 0) blank_line();
    const std::string& text = item.line[0].text;
    pad(indent + (text.size() < 3 ? 3 - text.size() : 0));
    out_ += painted("1", text);
    column_ += text.size();
    return column_ + 1;
  }

  void line(const Line& pieces, std::size_t indent, std::string_view paint) {
    pad(indent);
    for (const Piece& piece : pieces) {
      if (piece.term) {
        term(piece.term, indent);
      } else {
        prose(printable(piece.text), indent, paint);
      }
    }
    end_line();
  }

  void term(Term shown, std::size_t indent) {
    const std::string& plain = plain_.of(shown);
    if (!is_logical_axiom(shown.kind())) make_room(plain.size(), indent);
    out_ += colour_ ? styled_.of(shown) : plain;
    column_ += plain.size();
  }

  void prose(std::string_view text, std::size_t indent, std::string_view paint) {
    while (!text.empty()) {
      const std::string_view word = first_word(text);
      make_room(word.size(), indent);
      const std::string_view letters = word.substr(0, word.find_last_not_of(' ') + 1);
      out_ += painted(paint, letters) + std::string(word.substr(letters.size()));
      column_ += word.size();
      text.remove_prefix(word.size());
    }
  }

  void make_room(std::size_t needed, std::size_t indent) {
    if (column_ + needed <= tuning::text_width || column_ <= indent || !out_.ends_with(' ')) return;
    out_.pop_back();
    end_line();
    pad(indent);
  }

  void pad(std::size_t column) {
    for (; column_ < column; ++column_) out_ += ' ';
  }

  void end_line() {
    out_ += '\n';
    column_ = 0;
  }

  void blank_line() {
    if (!out_.empty() && !out_.ends_with("\n\n")) end_line();
  }

  [[nodiscard]] std::string painted(std::string_view paint, std::string_view text) const {
    if (!colour_ || paint.empty() || text.empty()) return std::string(text);
    return "\x1b[" + std::string(paint) + 'm' + std::string(text) + "\x1b[0m";
  }

  const Names& names_;
  bool colour_;
  RenderStyle style_;
  RenderStyle no_style_;
  RenderCache plain_{names_, no_style_};
  RenderCache styled_{names_, style_};
  std::string out_;
  std::size_t column_ = 0;
};

}  // namespace

std::string to_text(const Block& root, const Names& names, bool colour) {
  return TextWriter(names, colour).write(root);
}

}  // namespace surmise
