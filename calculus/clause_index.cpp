#include "calculus/clause_index.hpp"

#include <algorithm>

namespace surmise {

void ClauseIndex::add(Clause clause, bool active) {
  const Entry entry{clause.signature(), static_cast<std::uint32_t>(clauses_.size()), active};
  if (!clause.open.empty()) {
    Bucket& bucket = by_selected_[clause.selected()];
    if (active) {
      std::erase_if(bucket, [&](const Entry& old) {
        return (entry.signature & ~old.signature) == 0 && clause.subsumes(clauses_[old.index]);
      });
    }
    bucket.push_back(entry);
  } else {
    const auto fuller = [&](Term a, Term b) { return by_kept_[a].size() < by_kept_[b].size(); };
    for (const Term literal : clause.kept) by_kept_.try_emplace(literal);
    by_kept_[*std::min_element(clause.kept.begin(), clause.kept.end(), fuller)].push_back(entry);
    if (active) finished_.push_back(entry.index);
  }
  clauses_.push_back(std::move(clause));
}

bool ClauseIndex::subsumed_in(const Bucket& bucket, const Clause& clause, std::uint64_t signature) const {
  return std::any_of(bucket.begin(), bucket.end(), [&](const Entry& entry) {
    return (entry.signature & ~signature) == 0 && clauses_[entry.index].subsumes(clause);
  });
}

bool ClauseIndex::subsumes(const Clause& clause) const {
  const std::uint64_t signature = clause.signature();
  const auto found_under = [&](const auto& buckets, const auto& keys) {
    return std::any_of(keys.begin(), keys.end(), [&](auto key) {
      const auto bucket = buckets.find(key);
      return bucket != buckets.end() && subsumed_in(bucket->second, clause, signature);
    });
  };
  return found_under(by_kept_, clause.kept) || found_under(by_selected_, clause.open);
}

std::size_t ClauseIndex::candidates(const Clause& clause) const {
  std::size_t count = 0;
  for (const Literal literal : clause.open) {
    if (const auto bucket = by_selected_.find(literal); bucket != by_selected_.end())
      count += bucket->second.size();
  }
  return count;
}

std::vector<Clause> ClauseIndex::selecting(Literal literal) const {
  std::vector<Clause> found;
  if (const auto bucket = by_selected_.find(literal); bucket != by_selected_.end()) {
    for (const Entry& entry : bucket->second) {
      if (entry.active) found.push_back(clauses_[entry.index]);
    }
  }
  return found;
}

std::vector<const Clause*> ClauseIndex::finished() const {
  std::vector<const Clause*> found;
  found.reserve(finished_.size());
  for (const std::uint32_t index : finished_) found.push_back(&clauses_[index]);
  return found;
}

}  // namespace surmise
