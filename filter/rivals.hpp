// Judges one of many candidates without denying all the others.
//
// Where most of them put one individual into a class, a model of one candidate shows at a glance which others
// may hold in it. Only those are denied, and the check is repeated.
#pragma once

#include "filter/ranking.hpp"
#include "reason/prover.hpp"

namespace surmise {

class Rivals {
 public:
  // The arguments must outlive this. A candidate is dropped when its verdict is False.
  Rivals(const std::vector<Candidate>& candidates, const std::vector<Truth>& verdicts, const Terms& assumed);

  // Whether the candidate can hold, with the assumed statements, while no other does that is not dropped.
  // Unknown where this way does not pay.
  Truth judge(std::size_t position, Prover& prover);

 private:
  using Positions = std::vector<std::size_t>;

  bool deny(const Positions& rivals, std::size_t own, Terms& query) const;

  const std::vector<Candidate>& candidates_;
  const std::vector<Truth>& verdicts_;
  const Terms& assumed_;
  Individual subject_;           // none where this way does not pay
  TermMap<Positions> by_class_;  // each candidate under the rarest class that it puts the subject into
  Positions others_;             // those without such a class
};

}  // namespace surmise
