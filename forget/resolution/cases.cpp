#include "forget/resolution/cases.hpp"

#include "forget/resolution/saturation.hpp"
#include "logic/concepts.hpp"

namespace surmise {

void Cases::split_support(const Forgotten& forgotten) {
  assert(cases_.empty() && !key_.home);
  Terms kept;
  for (const Concept part : disjuncts(key_.support))
    forgotten.spares(part) ? kept.push_back(part) : cases_.push_back({{key_.element, part, key_.given}});
  kept_disjuncts_ = disjunction(std::move(kept));
}

void Cases::add_individuals(Role role, Edges& edges) {
  assert(!kept_disjuncts_);
  if (!seen_.insert(role).second) return;
  for (const Individual individual : edges.sources(role)) {
    if (seen_.insert(individual).second)
      cases_.push_back({{Element::Case, key_.support, key_.given, individual}});
  }
}

Context* Cases::open_next(Context& owner, Saturation& saturation) {
  const std::size_t index = opened_;
  Context& context = *(cases_[index].context = &saturation.context(cases_[index].key));
  if (!context.begun) return &context;
  ++opened_;
  catch_up(index, owner);
  if (!context.is_settled()) {
    owner.note_cycle();
    context.subscribe({&owner, index, Context::Subscription::OfCase});
  }
  return nullptr;
}

void Cases::catch_up(std::size_t index, Context& owner) {
  Case& one = cases_[index];
  for (; one.wants_seen < one.context->wants().size(); ++one.wants_seen)
    owner.want(one.context->wants()[one.wants_seen]);
}

Concept Cases::meaning() const {
  Terms parts;
  if (kept_disjuncts_) {
    if (has_pending()) return Term::thing();
    for (const Case& one : cases_) parts.push_back(one.context->meaning());
    parts.push_back(kept_disjuncts_);
    return disjunction(std::move(parts));
  }
  for (const Case& one : std::span(cases_).first(opened_))
    parts.push_back(disjunction({negation(nominal(one.key.home)), one.context->meaning()}));
  return conjunction(std::move(parts));
}

}  // namespace surmise
