#include "forget/resolution/saturation.hpp"

#include "forget/tuning.hpp"

namespace surmise {

Context& Saturation::add_root(const ContextKey& key) {
  Context& root = contexts_.emplace_back(*this, key, Term());
  root.begun = true;
  wake(root);
  return root;
}

Context& Saturation::context(const ContextKey& key) {
  if (const auto found = by_key_.find(key); found != by_key_.end()) return *found->second;
  const Term definer = Term::atom(Kind::Variable, "D" + std::to_string(contexts_.size()));
  Context& context = contexts_.emplace_back(*this, key, definer);
  by_definer_[definer] = by_key_[key] = &context;
  context.assume_key();
  return context;
}

void Saturation::wake(Context& context) {
  if (context.scheduled) return;
  context.scheduled = true;
  woken_.push_back(&context);
}

void Saturation::note_demand(Term literal, const Context& context) {
  if (has_rival_demands_) return;
  const Context*& selector = demands_.try_emplace(literal, &context).first->second;
  if (selector != &context) selector = nullptr;
  const auto rival = demands_.find(opposite(literal));
  has_rival_demands_ = rival != demands_.end() && (rival->second != selector || selector == nullptr);
}

bool Saturation::advance(std::uint64_t quota) {
  quota_ = quota;
  while (!stack_.empty() || !woken_.empty()) {
    if (stack_.empty()) {
      stack_.push_back(woken_.front());
      woken_.pop_front();
    }
    Context& context = *stack_.back();
    if (Context* first = context.advance()) {
      first->begun = first->scheduled = true;
      stack_.push_back(first);
    } else if (context.is_idle()) {
      context.settle();
      context.scheduled = false;
      stack_.pop_back();
    } else {
      return false;
    }
  }
  return true;
}

BodyOf Saturation::bodies() const {
  return [this](Term definer) { return by_definer_.at(definer)->body(); };
}

std::uint64_t Saturation::work() const {
  return meter_.inferences() + (prover_ == nullptr ? 0 : tuning::inferences_per_check * prover_->checks());
}

Concept Saturation::within_depth(Concept meaning) {
  if (meaning.height() <= tuning::max_result_height) return meaning;
  is_exact_ = false;
  return Term::thing();
}

}  // namespace surmise
