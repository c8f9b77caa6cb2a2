#include "reason/tableau/label_cache.hpp"

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

LabelId LabelCache::add(const Draft& draft) {
  auto& [starts, words, arcs] = own_;
  std::size_t index = 0;
  for (const Codes* part : {&draft.label, &draft.upward, &draft.needs, &draft.links}) {
    starts.back().parts[index++] = static_cast<std::uint32_t>(words.size());
    words.insert(words.end(), part->begin(), part->end());
  }
  arcs.insert(arcs.end(), draft.arcs.begin(), draft.arcs.end());
  starts.push_back({{static_cast<std::uint32_t>(words.size())}, static_cast<std::uint32_t>(arcs.size())});
  return size() - 1;
}

void LabelCache::seal() {
  sealed_count_ = size();
  sealed_ = std::make_shared<const Store>(std::exchange(own_, Store()));
  offers_.seal();
}

void LabelCache::drop_from(LabelId count) {
  if (count >= size()) return;
  lasting_ = std::min(lasting_, count);
  own_.starts.resize(count - sealed_count_ + 1);
  own_.starts.back().next_offer = no_label;
  own_.words.resize(own_.starts.back().parts[0]);
  own_.arcs.resize(own_.starts.back().arcs);
}

void LabelCache::limit_memory() {
  if (own_.words.size() + 3 * own_.arcs.size() + 8 * own_.starts.size() <= tuning::words_of_cached_labels)
    return;
  offers_.drop_unsealed();
  reach_.clear();
  reach_bytes_ = 0;
  drop_from(sealed_count_);
}

void LabelCache::offer(LabelId cached, std::uint32_t seed) {
  own_.starts[cached - sealed_count_].next_offer = first_offer(seed);
  offers_.set(seed, cached);
  lasting_ = cached + 1;
  for (const Code tag : links(cached)) {
    if (tag / 2 >= linked_.size()) linked_.resize(tag / 2 + 1);
    linked_[tag / 2] = true;
  }
}

bool LabelCache::has_tag(LabelId cached, Code tag) const {
  const auto tags = links(cached);
  if (tag == any_link) return !tags.empty();
  return is_negative(tag) ? std::find(tags.begin(), tags.end(), tag) != tags.end() : has(cached, tag);
}

void LabelCache::explore(LabelId cached, Code tag, std::vector<Reach>& known) const {
  std::vector<LabelId> open{cached};
  std::vector<LabelId> tagged;
  std::vector<std::pair<LabelId, LabelId>> parents;
  known[cached] = No;
  while (!open.empty()) {
    const LabelId next = open.back();
    open.pop_back();
    const auto below = arcs(next);
    const auto reaches_tag = [&](const Arc& arc) { return arc.target == Arc::Child && known[arc.to] == Yes; };
    if (has_tag(next, tag) || std::any_of(below.begin(), below.end(), reaches_tag)) {
      known[next] = Yes;
      tagged.push_back(next);
      continue;
    }
    for (const Arc& arc : below) {
      if (arc.target != Arc::Child) continue;
      parents.emplace_back(arc.to, next);
      if (std::exchange(known[arc.to], No) == Unexplored) open.push_back(arc.to);
    }
  }
  spread_back(parents, std::move(tagged),
              [&](LabelId parent) { return std::exchange(known[parent], Yes) != Yes; });
}

// LabelCache never change, so each answer is worked out once.
bool LabelCache::reaches(LabelId cached, Code tag) {
  if (reach_bytes_ > tuning::bytes_of_cached_reach) {
    reach_.clear();
    reach_bytes_ = 0;
  }
  std::vector<Reach>& known = reach_[tag];
  if (known.size() < size()) {
    reach_bytes_ += size() - known.size();
    known.resize(size(), Unexplored);
  }
  if (known[cached] == Unexplored) explore(cached, tag, known);
  return known[cached] == Yes;
}

}  // namespace surmise::reason::tableau
