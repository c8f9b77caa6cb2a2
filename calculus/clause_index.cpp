#include "calculus/clause_index.hpp"

#include "logic/ranges.hpp"

namespace surmise {

ClauseIndex::Entry ClauseIndex::keep(Clause clause, bool is_partner) {
  clauses_.push_back(std::move(clause));
  return {clauses_.back().signature(), static_cast<std::uint32_t>(clauses_.size() - 1), is_partner};
}

void ClauseIndex::add_subsumer(Clause clause) {
  const Literal selected = clause.selected();
  by_selected_[selected].push_back(keep(std::move(clause), false));
}

void ClauseIndex::add_partner(const Clause& clause) {
  const Entry entry = keep(clause, true);
  Bucket& bucket = by_selected_[clause.selected()];
  std::erase_if(bucket, [&](const Entry& old) {
    return (entry.signature & ~old.signature) == 0 && clause.subsumes(clauses_[old.index]);
  });
  bucket.push_back(entry);
}

void ClauseIndex::add_finished(Clause clause) {
  assert(clause.open.empty() && !clause.kept.empty());
  for (const Term literal : clause.kept) by_kept_.try_emplace(literal);
  const Term rarest = *ranges::min_element(clause.kept, {}, [&](Term one) { return by_kept_[one].size(); });
  const Entry entry = keep(std::move(clause), false);
  by_kept_[rarest].push_back(entry);
  finished_.push_back(entry.index);
}

bool ClauseIndex::subsumed_in(const Bucket& bucket, const Clause& clause, std::uint64_t signature) const {
  return ranges::any_of(bucket, [&](const Entry& entry) {
    return (entry.signature & ~signature) == 0 && clauses_[entry.index].subsumes(clause);
  });
}

bool ClauseIndex::subsumes(const Clause& clause) const {
  const std::uint64_t signature = clause.signature();
  const auto found_under = [&](const auto& buckets, const auto& keys) {
    return ranges::any_of(keys, [&](auto key) {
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
      if (entry.is_partner) found.push_back(clauses_[entry.index]);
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
