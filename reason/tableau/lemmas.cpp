// A learned clause that is about one node, and does not rely on where that node came from, holds of every
// element. Keeping it is a cache of unsatisfiable labels that serves other nodes and later queries.
#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {
namespace {

// These bound the work that earlier queries add to a later one.
constexpr std::size_t longest_lemma = 10;
constexpr std::size_t most_per_code = 12;
constexpr std::size_t most_lemmas = 1U << 18U;

}  // namespace

void Tableau::generalise(const Trail::LearnedClause& learned) {
  if (learned.clause.size() > longest_lemma || lemmas_.size() >= most_lemmas) return;
  const NodeId node = trail_.key(learned.clause[0]).subject();
  Codes codes;
  for (const Lit lit : learned.clause) {
    const Key key = trail_.key(lit);
    if (key.meaning() != Meaning::Fact || key.subject() != node) return;
    const Code code = key.object * 2 + ((lit & 1U) ^ 1U);
    if (code != element) codes.push_back(code);
  }
  if (node == global_node || learned.scope <= graph_[node].depth) return;
  std::sort(codes.begin(), codes.end());
  in_lemma_.resize(2 * std::size_t{concepts().size()});
  for (const Code code : codes) {
    const auto& known = lemmas_with_[code];
    if (std::any_of(known.begin(), known.end(), [&](std::uint32_t index) { return lemmas_[index] == codes; }))
      return;
  }
  for (const Code code : codes) {
    auto& known = lemmas_with_[code];
    if (known.size() == most_per_code) known.erase(known.begin());
    known.push_back(static_cast<std::uint32_t>(lemmas_.size()));
    in_lemma_[code] = true;
  }
  lemmas_.push_back(std::move(codes));
}

void Tableau::apply_lemmas(Fact fact) {
  for (const std::uint32_t index : lemmas_with_[fact.code]) {
    scratch_.clear();
    Code open = top;
    bool idle = false;
    for (const Code code : lemmas_[index]) {
      const Lit lit = find(fact.node, code);
      if (trail_.is_true(lit)) {
        scratch_.push_back(lit);
      } else if (trail_.is_false(lit) || std::exchange(open, code) != top) {
        idle = true;
        break;
      }
    }
    if (!idle) trail_.imply(this->fact(fact.node, negated(open)), trail_.because(scratch_));
  }
}

}  // namespace surmise::reason::tableau
