// The first short explanations, found beside the exact work for a user who is waiting.
#pragma once

#include "abduce/steps.hpp"
#include "logic/parallel.hpp"

namespace surmise {

// It does nothing unless the question asks for previews. Its reasoner is its own, so the answer stays the
// same.
class Preview {
 public:
  Preview(const std::vector<Goal>& goals, const OpenQuestion& open, const Reasoner& reasoner);
  ~Preview() { is_needless_ = true; }

 private:
  std::atomic<bool> is_needless_ = false;
  std::optional<Reasoner> reasoner_;
  std::optional<SideJob> job_;
};

}  // namespace surmise
