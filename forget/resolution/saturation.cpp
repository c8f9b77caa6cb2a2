#include "forget/resolution/saturation.hpp"

#include "logic/concepts.hpp"

namespace surmise {

Context& Saturation::create(const ContextKey& key) {
  const Term variable = Term::atom(Kind::Variable, "D" + std::to_string(contexts_.size()));
  Context& context = contexts_.emplace_back(*this, key, variable);
  by_variable_[variable] = &context;
  return context;
}

Context& Saturation::add_root(const ContextKey& key) {
  Context& root = create(key);
  root.begun = true;
  wake(root);
  return root;
}

Context& Saturation::context(const ContextKey& key) {
  const std::tuple fields(key.element, key.support, key.given, key.home);
  if (const auto found = by_key_.find(fields); found != by_key_.end()) return *found->second;
  Context& context = create(key);
  by_key_[fields] = &context;
  context.assume_key();
  return context;
}

void Saturation::wake(Context& context) {
  if (context.scheduled) return;
  context.scheduled = true;
  woken_.push_back(&context);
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
  return [this](Term variable) { return by_variable_.at(variable)->body(); };
}

Concept Saturation::result(const Context& context) {
  return eliminate_definers(context.body(), bodies(), oracle_, budget_);
}

Concept Saturation::sketch(const Context& context) const {
  return shorten(context.body(), bodies());
}

// A twin is not in NNF. Without a reasoner it is not worth walking through the two.
Concept Saturation::for_oracle(Concept support, Concept given) {
  if (!oracle_.is_available()) return conjunction({support, given});
  return conjunction({normal(support, true), normal(given, true)});
}

// `nnf` or `negation`. Clauses and keys share most of their parts, so the results are kept.
Concept Saturation::normal(Concept expression, bool positive) {
  const bool conjunctive = expression.is(Kind::ObjectIntersectionOf);
  const bool is_junction = conjunctive || expression.is(Kind::ObjectUnionOf);
  const std::pair key(expression, positive);
  if (const auto found = normal_forms_.find(key); found != normal_forms_.end()) return found->second;
  Concept result;
  if (is_junction) {
    Terms parts;
    for (const Concept part : expression.operands()) parts.push_back(normal(part, positive));
    result = conjunctive == positive ? conjunction(std::move(parts)) : disjunction(std::move(parts));
  } else {
    result = positive ? nnf(expression) : negation(expression);
  }
  return normal_forms_[key] = result;
}

void Saturation::count_inference() {
  budget_.check();
  ++inferences_;
  if (!costs_.empty()) ++costs_[charged_].second;
}

void Saturation::charge(Term literal) {
  const Term name = theory_.forgotten().first_in(literal);
  const auto [place, added] = cost_places_.try_emplace(name, costs_.size());
  if (added) costs_.emplace_back(name, 0);
  charged_ = place->second;
}

Concept Saturation::within_depth(Concept meaning) {
  if (meaning.height() <= max_result_height) return meaning;
  exact_ = false;
  return Term::thing();
}

}  // namespace surmise
