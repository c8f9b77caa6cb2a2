#include "reason/tableau/types.hpp"

namespace surmise::tableau {

TypeId Types::add(const Draft& draft) {
  std::size_t index = 0;
  for (const Codes* words : {&draft.label, &draft.upward, &draft.needs, &draft.links}) {
    starts_.back().parts[index++] = static_cast<std::uint32_t>(words_.size());
    words_.insert(words_.end(), words->begin(), words->end());
  }
  arcs_.insert(arcs_.end(), draft.arcs.begin(), draft.arcs.end());
  starts_.push_back({{static_cast<std::uint32_t>(words_.size())}, static_cast<std::uint32_t>(arcs_.size())});
  return size() - 1;
}

void Types::drop_from(TypeId count) {
  starts_.resize(count + 1);
  starts_.back().next_offer = no_type;
  words_.resize(starts_.back().parts[0]);
  arcs_.resize(starts_.back().arcs);
}

void Types::evict_from(TypeId count) {
  for (auto& [seed, type] : offers_) {
    while (type != no_type && type >= count) type = next_offer(type);
  }
  absl::erase_if(offers_, [](const auto& offer) { return offer.second == no_type; });
  reach_.clear();
  reach_bytes_ = 0;
  drop_from(count);
}

void Types::offer(TypeId type, std::uint32_t seed) {
  starts_[type].next_offer = first_offer(seed);
  offers_[seed] = type;
}

bool Types::has_tag(TypeId type, Code tag) const {
  const auto tags = links(type);
  if (tag == any_link) return !tags.empty();
  return is_negative(tag) ? std::find(tags.begin(), tags.end(), tag) != tags.end() : has(type, tag);
}

void Types::explore(TypeId type, Code tag, std::vector<Reach>& known) const {
  std::vector<TypeId> open{type};
  std::vector<TypeId> tagged;
  std::vector<std::pair<TypeId, TypeId>> parents;
  known[type] = No;
  while (!open.empty()) {
    const TypeId next = open.back();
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
              [&](TypeId parent) { return std::exchange(known[parent], Yes) != Yes; });
}

// Types never change, so each answer is worked out once.
bool Types::reaches(TypeId type, Code tag) {
  constexpr std::size_t most_bytes = std::size_t{32} << 20U;
  if (reach_bytes_ > most_bytes) {
    reach_.clear();
    reach_bytes_ = 0;
  }
  std::vector<Reach>& known = reach_[tag];
  if (known.size() < size()) {
    reach_bytes_ += size() - known.size();
    known.resize(size(), Unexplored);
  }
  if (known[type] == Unexplored) explore(type, tag, known);
  return known[type] == Yes;
}

}  // namespace surmise::tableau
