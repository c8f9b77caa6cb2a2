#include "filter/annotation.hpp"

#include "logic/concepts.hpp"

namespace surmise {

Concept filter_by_annotation(std::span<const Consequence> consequences) {
  Terms annotated;
  for (const Consequence& consequence : consequences) {
    if (consequence.is_annotated) annotated.push_back(consequence.content);
  }
  return conjunction(std::move(annotated));
}

}  // namespace surmise
