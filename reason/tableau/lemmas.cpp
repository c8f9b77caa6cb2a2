#include "reason/tableau/lemmas.hpp"

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

void Lemmas::generalise(const Trail::LearnedClause& learned, Completion& completion) {
  if (learned.clause.size() > tuning::longest_lemma || lemmas_.size() >= tuning::most_lemmas) return;
  const NodeId node = completion.trail.key(learned.clause[0]).subject();
  Codes codes;
  for (const Lit lit : learned.clause) {
    const Key key = completion.trail.key(lit);
    if (key.meaning() != Meaning::Fact || key.subject() != node) return;
    const Code code = key.object * 2 + ((lit & 1U) ^ 1U);
    if (code != element) codes.push_back(code);
  }
  if (node == global_node || learned.scope <= completion.graph[node].depth) return;
  std::sort(codes.begin(), codes.end());
  is_mentioned_.resize(2 * std::size_t{completion.concepts().size()});
  for (const Code code : codes) {
    const auto& known = lemmas_with_[code];
    if (std::any_of(known.begin(), known.end(), [&](std::uint32_t index) { return lemmas_[index] == codes; }))
      return;
  }
  for (const Code code : codes) {
    auto& known = lemmas_with_[code];
    if (known.size() == tuning::lemmas_per_concept) known.erase(known.begin());
    known.push_back(static_cast<std::uint32_t>(lemmas_.size()));
    is_mentioned_[code] = true;
  }
  lemmas_.push_back(std::move(codes));
}

void Lemmas::apply(Fact fact, Completion& completion) {
  for (const std::uint32_t index : lemmas_with_[fact.code]) {
    scratch_.clear();
    Code open = top;
    bool idle = false;
    for (const Code code : lemmas_[index]) {
      const Lit lit = completion.find(fact.node, code);
      if (completion.trail.is_true(lit)) {
        scratch_.push_back(lit);
      } else if (completion.trail.is_false(lit) || std::exchange(open, code) != top) {
        idle = true;
        break;
      }
    }
    if (!idle)
      completion.trail.imply(completion.fact(fact.node, negated(open)), completion.trail.because(scratch_));
  }
}

}  // namespace surmise::reason::tableau
