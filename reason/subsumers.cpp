#include "reason/subsumers.hpp"

#include <mutex>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/parallel.hpp"
#include "logic/ranges.hpp"
#include "reason/saturation/saturation.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason {
namespace {

class Examiner {
 public:
  // It gives up on the rest once it has taken `steps`, and some more for each class that it has decided.
  Examiner(Reasoner reasoner, std::uint64_t steps, const Budget& budget)
      : reasoner_(std::move(reasoner)), last_step_(reasoner_.all_steps() + steps), budget_(budget) {}

  // More general classes come first, so that what is found for them need not be found again.
  void examine_all(std::span<const Concept> classes, const std::function<void(std::size_t)>& done) {
    for (std::size_t first = 0; first < classes.size(); first += tuning::classes_in_a_batch) {
      const auto batch = classes.subspan(first, std::min(tuning::classes_in_a_batch, classes.size() - first));
      std::vector<std::optional<Terms>> models = reasoner_.classes_in_one_model(batch, steps_left(), budget_);
      deny_together(batch, models);
      for (std::size_t i = 0; i < batch.size(); ++i) examine(batch[i], models[i]);
      done(batch.size());
    }
  }

  FurtherSubsumers result;

 private:
  [[nodiscard]] std::uint64_t steps_left() const {
    return last_step_ - std::min(last_step_, reasoner_.all_steps());
  }

  Truth ask(const Terms& query, std::uint64_t max_steps = 0) {
    return steps_left() == 0 ? Truth::Unknown : reasoner_.satisfiable(query, budget_, max_steps);
  }

  [[nodiscard]] Terms saturated(Concept name) {
    const saturation::Saturation& saturation = reasoner_.saturation(budget_);
    return saturation.subsumers(name == Term::thing() ? saturation::top : saturation.rules().find(name));
  }

  void recall(Concept name) {
    const Terms told = saturated(name);
    known_ = TermSet(told.begin(), told.end());
    further_.clear();
    for (const Concept above : told) {
      if (const auto found = found_.find(above); found != found_.end()) learn(found->second);
    }
  }

  // One model in which each class has an instance outside all its candidates clears them all.
  void deny_together(std::span<const Concept> classes, std::span<std::optional<Terms>> models) {
    Terms query;
    TermMap<std::size_t> places;
    for (std::size_t i = 0; i < classes.size(); ++i) {
      if (!models[i]) continue;
      recall(classes[i]);
      Terms parts{classes[i]};
      for (const Concept one : *models[i]) {
        if (!known_.contains(one)) parts.push_back(negation(one));
      }
      if (parts.size() > 1) places[query.emplace_back(somewhere(conjunction(std::move(parts))))] = i;
    }
    for (unsigned tries = 0; tries < tuning::tries_for_a_batch && query.size() > 1; ++tries) {
      const Truth truth = ask(query, tuning::steps_for_a_batch);
      if (truth == Truth::True) {
        for (const Concept one : query) models[places[one]]->clear();
      }
      if (truth != Truth::False) return;
      for (const Concept one : reasoner_.core()) std::erase(query, one);
    }
  }

  void examine(Concept name, std::optional<Terms> candidates) {
    recall(name);
    if (!candidates && !known_.contains(Term::nothing())) {
      const Truth truth = ask({name});
      if (truth == Truth::False) learn({Term::nothing()});
      if (truth == Truth::True) candidates = reasoner_.classes();
    }
    if (known_.contains(Term::nothing()) || (candidates && settle(name, *candidates))) {
      last_step_ += tuning::steps_for_each_class;
    } else {
      result.undecided.push_back(name);
    }
    if (further_.empty()) return;
    found_[name] = further_;
    result.found.emplace_back(name, further_);
  }

  void learn(const Terms& subsumers) {
    for (const Concept one : subsumers) {
      if (known_.insert(one).second) further_.push_back(one);
    }
  }

  // All candidates are denied at once, since most are artefacts of the model. Whether all were decided.
  bool settle(Concept name, Terms candidates) {
    bool decided = true;
    for (std::size_t together = candidates.size();;) {
      std::erase_if(candidates, [&](Concept one) { return known_.contains(one); });
      if (candidates.empty() || steps_left() == 0) return decided && candidates.empty();
      Terms query{name};
      for (const Concept one : std::span(candidates).last(std::min(together, candidates.size())))
        query.push_back(negation(one));
      const Truth truth = ask(query);
      together = candidates.size();
      if (truth == Truth::True) {
        std::erase_if(candidates, [&](Concept one) { return reasoner_.holds(one) == Truth::False; });
        continue;
      }
      Terms blamed = truth == Truth::False ? reasoner_.core() : query;
      std::erase(blamed, name);
      if (blamed.size() > 1) {
        std::iter_swap(ranges::find(candidates, blamed.back()[0]), candidates.end() - 1);
        together = 1;
      } else if (truth == Truth::Unknown) {
        decided = false;
        candidates.pop_back();
      } else {
        learn(blamed.empty() ? Terms{Term::nothing()} : saturated(blamed[0][0]));
        if (known_.contains(Term::nothing())) return true;
      }
    }
  }

  Reasoner reasoner_;
  std::uint64_t last_step_;
  const Budget& budget_;
  TermMap<Terms> found_;

  // For the class at hand.
  TermSet known_;
  Terms further_;
};

// Depth first through a spanning tree of the hierarchy, so that neighbours are alike.
Terms from_the_top(const Terms& classes, const saturation::Saturation& saturation) {
  const TermSet wanted(classes.begin(), classes.end());
  TermMap<Terms> subsumers;
  for (const Concept name : classes)
    subsumers[name] =
        saturation.subsumers(name == Term::thing() ? saturation::top : saturation.rules().find(name));
  TermMap<Terms> children;
  for (const Concept name : classes) {
    std::pair<std::size_t, Concept> parent{0, Term::nothing()};
    for (const Concept above : subsumers[name]) {
      const auto found = subsumers.find(above);
      if (found != subsumers.end() && found->second.size() < subsumers[name].size() &&
          found->second.size() > parent.first)
        parent = {found->second.size(), above};
    }
    children[parent.second].push_back(name);
  }
  Terms ordered;
  for (Terms open = children[Term::nothing()]; !open.empty();) {
    ordered.push_back(open.back());
    open.pop_back();
    const Terms& below = children[ordered.back()];
    open.insert(open.end(), below.begin(), below.end());
  }
  return ordered;
}

}  // namespace

FurtherSubsumers further_subsumers(const Terms& classes, Reasoner& reasoner, std::uint64_t patience,
                                   unsigned threads, const Budget& budget,
                                   const std::function<void(std::size_t, std::size_t)>& progress) {
  const Terms ordered = from_the_top(classes, reasoner.saturation(budget));
  const std::size_t count =
      std::clamp<std::size_t>(ordered.size() / tuning::classes_in_a_share, 1, tuning::most_shares);
  std::vector<FurtherSubsumers> shares(count);
  constexpr std::uint64_t endless = std::uint64_t{1} << 60U;
  const std::uint64_t steps =
      std::min(patience == 0 ? endless : patience, endless) * tuning::most_shares / count;
  std::mutex mutex;
  std::size_t done = 0;
  parallel_for(count, threads, [&](std::size_t share) {
    const std::size_t first = ordered.size() * share / count;
    Examiner examiner(reasoner.fork(), steps, budget);
    examiner.examine_all(std::span(ordered).subspan(first, ordered.size() * (share + 1) / count - first),
                         [&](std::size_t more) {
                           const std::lock_guard lock(mutex);
                           progress(done += more, ordered.size());
                         });
    shares[share] = std::move(examiner.result);
  });
  FurtherSubsumers all;
  for (const FurtherSubsumers& share : shares) {
    all.found.insert(all.found.end(), share.found.begin(), share.found.end());
    all.undecided = joined(all.undecided, share.undecided);
  }
  return all;
}

}  // namespace surmise::reason
