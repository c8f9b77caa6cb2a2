#include "reason/strategy.hpp"

#include <algorithm>

#include "reason/tuning.hpp"

namespace surmise::reason {

// While the tableau is quick, the saturation is a detour if it seldom decides, or if the query is large: the
// tableau compiles each expression once, and the saturation for each query.
bool Strategy::skips_saturation(std::uint64_t query_size, Spent spent) {
  if (spent.finder > tableau_is_due_) leader_ = Engine::Tableau;
  const bool seldom_decides = misses_ >= tuning::misses_of_a_detour && misses_ * 4 > hits_;
  const bool is_large = query_size > tuning::size_of_a_large_query && hits_ > tuning::hits_before_a_detour;
  return leader_ == Engine::Tableau && (seldom_decides || is_large) &&
         spent.tableau <= tuning::steps_of_a_quick_tableau * tableau_queries_;
}

// Such a flow is what the tableau drowns in.
void Strategy::note_saturation(bool decided, bool has_two_way_flow) {
  ++(decided ? hits_ : misses_);
  if (has_two_way_flow && tableau_queries_ == 0) leader_ = Engine::Finder;
}

// One hard query need not be typical, so a tableau that has a model of the axioms leads again once the finder
// has cost as much as it has.
void Strategy::note_rescue(bool leader_ran_out, Spent spent) {
  failures_ = 0;
  if (!leader_ran_out) return;
  leader_ = leader_ == Engine::Tableau ? Engine::Finder : Engine::Tableau;
  tableau_is_due_ = leader_ == Engine::Finder && spent.tableau > 0 ? spent.finder + spent.tableau : never;
}

// A try is not worth waking a tableau that may drown.
bool Strategy::asks_both_for_a_try() const {
  return leader_ == Engine::Tableau && failures_ < tuning::failures_of_the_tableau;
}

// There are thousands of tries, so where models are costly only a few get one.
std::uint64_t Strategy::steps_for_a_try(std::uint64_t steps) {
  try_allowance_ += tuning::steps_earned_by_a_try;
  return try_allowance_ < tuning::steps_worth_a_try ? 0 : std::min<std::uint64_t>(steps, try_allowance_);
}

}  // namespace surmise::reason
