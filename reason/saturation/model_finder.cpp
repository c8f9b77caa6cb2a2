#include "reason/saturation/model_finder.hpp"

#include "reason/tuning.hpp"

namespace surmise::reason::saturation {

// Without a query, a model that is found stays in the saturation.
Verdict ModelFinder::attempt(Saturation& saturation, std::size_t inspected, const Atoms& roots,
                             std::span<const Concept> query, std::uint64_t& steps_left,
                             const Budget& budget) {
  const std::uint64_t start = saturation.steps();
  saturation.guess_with(tracking_);
  Layer layer(saturation);
  for (const Atom root : roots) saturation.inhabit(saturation.demand(root), true);
  Verdict verdict = Search(saturation, inspected, penalties_, budget).run(query, start + steps_left);
  if (verdict.truth == Truth::True && query.empty()) layer.keep();
  const std::uint64_t used = tuning::steps_to_begin_a_search + saturation.steps() - start;
  all_steps_ += used;
  steps_left -= std::min(steps_left, used);
  return verdict;
}

// Whether there is something new to keep apart.
bool ModelFinder::refine(const Verdict& verdict) {
  bool news = false;
  for (const Atom atom : verdict.shared) news |= tracking_.add(atom);
  return news;
}

Verdict ModelFinder::find_base(const Saturation& known, std::uint64_t& steps_left, const Budget& budget) {
  constexpr std::uint64_t never_enough = ~std::uint64_t{0};
  if (steps_left <= too_few_steps_) return {.out_of_steps = too_few_steps_ != never_enough};
  for (const std::uint64_t allowed = steps_left;;) {
    Saturation fresh = known;
    Verdict verdict = attempt(fresh, 0, {}, {}, steps_left, budget);
    if (verdict.truth == Truth::True) model_.emplace(fresh);
    if (verdict.truth != Truth::Unknown) return verdict;
    if (refine(verdict) && steps_left > 0) continue;
    verdict.out_of_steps |= steps_left == 0;
    too_few_steps_ = verdict.out_of_steps ? allowed : never_enough;
    return verdict;
  }
}

bool ModelFinder::has_instance(Atom root) const {
  const ContextId id = model_ ? model_->graph().find(root) : no_context;
  return id != no_context && model_->graph().has_instance(id);
}

// True if there is a kept model afterwards. It has the roots too, unless something stands against them.
Verdict ModelFinder::prepare(const Saturation& known, const Atoms& roots, std::uint64_t& steps_left,
                             const Budget& budget) {
  while (true) {
    if (!model_) {
      if (Verdict base = find_base(known, steps_left, budget); !model_) return base;
    }
    Atoms missing = roots;
    std::erase_if(missing, [&](Atom root) { return has_instance(root); });
    if (missing.empty() || steps_left == 0) return {Truth::True};
    const Verdict verdict =
        attempt(*model_, model_->graph().changed().size(), missing, {}, steps_left, budget);
    if (verdict.shared.empty()) return {Truth::True};
    if (!refine(verdict)) model_.reset();
  }
}

std::vector<std::optional<Terms>> ModelFinder::inhabit(const Saturation& known, std::span<const Atom> classes,
                                                       std::uint64_t steps, const Budget& budget) {
  std::vector<std::optional<Terms>> labels;
  for (std::size_t size = tuning::classes_in_a_model; labels.size() < classes.size();) {
    const auto batch = classes.subspan(labels.size()).first(std::min(size, classes.size() - labels.size()));
    if (steps == 0 || prepare(known, {batch.begin(), batch.end()}, steps, budget).truth != Truth::True) break;
    const bool fits = std::all_of(batch.begin(), batch.end(), [&](Atom root) { return has_instance(root); });
    size = fits ? std::min(2 * size, tuning::classes_in_a_model) : std::max<std::size_t>(batch.size() / 4, 1);
    if (!fits && batch.size() > 1) continue;
    for (const Atom root : batch)
      labels.push_back(fits ? std::optional(model_->subsumers(root)) : std::nullopt);
  }
  labels.resize(classes.size());
  return labels;
}

Verdict ModelFinder::solve(const Saturation& known, std::span<const Concept> query, std::uint64_t steps,
                           std::uint64_t steps_to_prepare, const Budget& budget) {
  // An inclusion mostly applies to nothing, and each class in the kept model makes all of it denser.
  Terms instances(query.begin(), query.end());
  std::erase_if(instances, [](Concept one) { return is_statement(one, Kind::ObjectAllValuesFrom); });
  const Atoms roots = required_classes(instances, known.rules());
  const std::uint64_t allowed = steps;
  Verdict verdict;
  for (bool afresh = false; steps > 0;) {
    if (afresh) {
      Saturation fresh = known;
      verdict = attempt(fresh, 0, {}, query, steps_to_prepare, budget);
      if (!refine(verdict) || steps_to_prepare == 0) break;
      continue;
    }
    verdict = prepare(known, roots, steps_to_prepare, budget);
    if (verdict.truth != Truth::True) break;
    verdict = attempt(*model_, model_->graph().changed().size(), {}, query, steps, budget);
    if (refine(verdict)) continue;
    // What stands in the way is in the kept model. Sharing is mended for good; a choice may suit other
    // queries.
    if (!verdict.shared.empty()) model_.reset();
    afresh = verdict.old_guess;
    if (model_ && !afresh) break;
  }
  query_steps_ += allowed - steps;
  verdict.out_of_steps |= verdict.truth == Truth::Unknown && (steps == 0 || steps_to_prepare == 0);
  tracking_.drop_from(known.rules().atom_count());
  return verdict;
}

}  // namespace surmise::reason::saturation
