#include "abduce/preview.hpp"

#include "abduce/shortest_first.hpp"
#include "abduce/tuning.hpp"

namespace surmise {
namespace {

void show_first(const std::vector<Goal>& goals, const OpenQuestion& open, Reasoner& reasoner,
                const Budget& budget, std::size_t enough) {
  ShortestFirst search(open, reasoner, budget);
  for (const Goal& goal : goals) search.add_goal(goal);
  Prover prover(reasoner, budget);
  TermSet shown;
  const auto show_news = [&] {
    take_combinations(search.confirmed(), open, prover, [&](const Candidate& one) {
      if (shown.insert(one.statement).second) open.question.preview(one.axioms);
      return shown.size() < enough;
    });
    if (shown.size() >= enough) throw LimitReached(Limit::Size);
  };
  while (search.advance(show_news)) {
  }
}

}  // namespace

// With one thread the exact work waits for it, so it stops at the first.
Preview::Preview(const std::vector<Goal>& goals, const OpenQuestion& open, const Reasoner& reasoner) {
  if (!open.question.preview) return;
  reasoner_ = reasoner.fork();
  const bool is_beside = thread_count(open.question.threads) > 1;
  const Budget budget = is_beside
                            ? Budget(tuning::seconds_for_previews, 0, &is_needless_)
                            : open.budget.share(tuning::share_for_previews, tuning::seconds_for_previews);
  job_.emplace(open.question.threads, [&, is_beside, budget] {
    try {
      show_first(goals, open, *reasoner_, budget, is_beside ? tuning::previews : 1);
    } catch (const LimitReached&) {  // there are enough, or the answer comes without more
    }
  });
}

}  // namespace surmise
