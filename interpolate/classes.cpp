#include "interpolate/classes.hpp"

#include <algorithm>

#include "interpolate/encoding.hpp"
#include "interpolate/limits.hpp"
#include "interpolate/naming.hpp"
#include "interpolate/surfacing.hpp"
#include "interpolate/tuning.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {
namespace {

std::uint64_t size_of(const Interpolant& interpolant) {
  return symbols_in(interpolant.terminology) + interpolant.facts.size();
}

}  // namespace

std::optional<Interpolant> ClassForgetter::run(const Terms& clauses, const Terms& definers,
                                               Patience patience) {
  const auto attempt = [&](auto way, Patience own) {
    return unless_too_large([&] { return (this->*way)(clauses, definers, own); }).value_or(std::nullopt);
  };
  if (request_.helpers == Helpers::Never) return attempt(&ClassForgetter::without_helpers, patience);
  if (request_.helpers == Helpers::Always) return attempt(&ClassForgetter::with_helpers, patience);
  const std::uint64_t modest = input_size_ + tuning::large_growth;
  const bool has_grown = symbols_in(clauses) > tuning::growth_by_witnesses * modest;
  auto plain = has_grown ? std::nullopt : attempt(&ClassForgetter::without_helpers, Patience::Short);
  if (plain && size_of(*plain) <= modest) return plain;
  const auto helped = attempt(&ClassForgetter::with_helpers, plain ? Patience::Short : patience);
  return !plain || (helped && tuning::gain_from_helpers * size_of(*helped) < size_of(*plain)) ? helped
                                                                                              : plain;
}

std::optional<Interpolant> ClassForgetter::without_helpers(const Terms& clauses, const Terms& definers,
                                                           Patience patience) {
  const Terms names = joined(definers, request_.forgotten);
  const Forgotten forgotten(names);
  SemanticForgetter forgetter(forgotten, box_.roles(), budget_);
  for (const Concept clause : clauses) forgetter.clauses().add(clause, true);
  take_plain_steps(forgetter, patience);
  if (auto result = resolve(forgetter.clauses(), names, Patience::Short)) return result;
  bool is_new = patience != Patience::Short;
  while (surface_universals(forgetter.clauses())) {
    take_plain_steps(forgetter, patience);
    is_new = true;
  }
  return is_new ? resolve(forgetter.clauses(), names, patience) : std::nullopt;
}

std::optional<Interpolant> ClassForgetter::with_helpers(const Terms& clauses, const Terms& definers,
                                                        Patience patience) {
  const Forgotten forgotten(request_.forgotten);
  SemanticForgetter forgetter(forgotten, box_.roles(), budget_);
  for (const Concept clause : clauses) forgetter.clauses().add(clause, true);
  const Terms restrictions = name_restrictions(forgetter.clauses());
  surface_universals(forgetter.clauses());
  take_plain_steps(forgetter, patience);
  std::optional<Interpolant> result = resolve(forgetter.clauses(), request_.forgotten, patience);
  if (!result) return std::nullopt;
  result->helpers = joined(definers, restrictions);
  drop_needless_helpers(*result);
  return result;
}

// Most helpers stand for something short, or are used once.
void ClassForgetter::drop_needless_helpers(Interpolant& interpolant) const {
  const TermSet helpers(interpolant.helpers.begin(), interpolant.helpers.end());
  TermSet in_facts;
  for (const auto& [helper, signs] : signed_names(interpolant.facts, helpers)) in_facts.insert(helper);
  Terms candidates = interpolant.helpers;
  std::erase_if(candidates, [&](Concept helper) { return in_facts.contains(helper); });
  const Forgotten forgotten(candidates);
  SemanticForgetter forgetter(forgotten, box_.roles(), budget_);
  forgetter.limit_repetition(tuning::repetition_worth_a_helper);
  for (const Concept clause : interpolant.terminology) forgetter.clauses().add(clause, true);
  while (forgetter.step(Means::Plain)) {
  }
  interpolant.terminology = forgetter.clauses().all();
  std::erase_if(interpolant.helpers, [&](Concept helper) {
    return !in_facts.contains(helper) && forgetter.clauses().counts(helper).annotated == 0;
  });
}

void ClassForgetter::take_plain_steps(SemanticForgetter& forgetter, Patience patience) const {
  const std::uint64_t most =
      tuning::growth_by_substitution * (forgetter.clauses().symbols() + tuning::large_growth);
  while (request_.method == ViewMethod::Support && forgetter.step(Means::Plain)) {
    if (patience == Patience::Short && forgetter.clauses().symbols() > most) throw LimitReached(Limit::Size);
  }
}

std::optional<Interpolant> ClassForgetter::resolve(const ClauseSet& clauses, const Terms& names,
                                                   Patience patience) {
  const Encoded encoded = encode_kept_paths(clauses, box_, kept_paths_);
  if (encoded.states.empty()) return saturate(clauses, names, patience);
  const Terms with_states = joined(names, encoded.states);
  const Forgotten forgotten(with_states);
  SemanticForgetter forgetter(forgotten, box_.roles(), budget_);
  for (const Concept clause : encoded.clauses) forgetter.clauses().add(clause, true);
  take_plain_steps(forgetter, patience);
  return saturate(forgetter.clauses(), with_states, patience);
}

std::optional<Interpolant> ClassForgetter::saturate(const ClauseSet& clauses, const Terms& names,
                                                    Patience patience) {
  Terms open;
  Terms closed;
  for (const Concept clause : clauses.all()) (clauses.is_open(clause) ? open : closed).push_back(clause);
  const std::optional<Resolution::Limits> limits = limits_for(open, closed, patience);
  if (!limits) return std::nullopt;
  const auto result = resolution_.emplace(open, box_.structure(), names, budget_).run(*limits);
  if (!result) return std::nullopt;
  return Interpolant{{joined(std::move(closed), result->terminology), result->facts}};
}

// They depend on the input's size and not on the clock. Nothing if the attempt is hopeless.
std::optional<Resolution::Limits> ClassForgetter::limits_for(const Terms& open, const Terms& closed,
                                                             Patience patience) const {
  const std::uint64_t symbols = std::min(symbols_in(open), input_size_ + tuning::growth_that_earns_work);
  std::uint64_t work =
      tuning::least_work + tuning::work_per_symbol * (symbols + symbols_in(box_.structure()));
  std::uint64_t size = tuning::max_view_size - std::min(tuning::max_view_size, symbols_in(closed));
  if (patience == Patience::Short) size = std::min(size, tuning::symbols_per_inference * work);
  if (patience == Patience::Endless) work = UINT64_MAX;
  if (symbols_in(open) > work || size == 0) return std::nullopt;
  return Resolution::Limits{work, static_cast<std::uint32_t>(size)};
}

Terms ClassForgetter::costliest() const {
  if (!resolution_) return {};
  return resolution_->costliest(Forgotten(request_.forgotten), tuning::costliest_names_of_a_view);
}

}  // namespace surmise
