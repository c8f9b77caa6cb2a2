// Renders each term once, since a long list repeats the few axioms of its factors.
#pragma once

#include "logic/term_map.hpp"
#include "owl/manchester.hpp"

namespace surmise {

class RenderCache {
 public:
  // Both must outlive this.
  RenderCache(const Names& names, const RenderStyle& style) : names_(names), style_(style) {}

  // The text lasts until the next call.
  const std::string& of(Term term) {
    std::string& text = texts_[term];
    if (text.empty()) text = render(term, names_, style_);
    return text;
  }

 private:
  const Names& names_;
  const RenderStyle& style_;
  TermMap<std::string> texts_;
};

}  // namespace surmise
