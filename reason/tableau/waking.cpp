#include "reason/tableau/waking.hpp"

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

void Waking::wake_dependants(NodeId root) {
  if (trail_.level() == 0) {
    // Without all its facts, an equality that they imply would count as guessed, and make the base rigid.
    for (const Base::Import import : completion_.base->imports[root]) completion_.wake(import.neighbour);
    return;
  }
  for (const NodeId other : completion_.base->ties[root]) completion_.wake(other);
  if (!cache_.is_linked(root)) return;
  // The cell's `node` counts the links in the list.
  const std::uint32_t links = (*graph_.list(global_node, Disturbed)).node;
  if (links <= tuning::most_link_tags) {
    graph_.push(
        global_node, Disturbed,
        {.item = links == tuning::most_link_tags ? LabelCache::any_link : link_tag(root), .node = links + 1});
  }
  wake_holders(link_tag(root));
}

// Wakes the roots that have the tag in the base model, themselves or somewhere in their trees.
void Waking::wake_holders(Code tag) {
  for (NodeId root = blank_node; !completion_.base->ready && root < completion_.roots; ++root)
    completion_.wake(root);
  if (completion_.all_awake) return;
  completion_.base->index(graph_, concepts_, cache_);
  std::vector<LabelId> open;
  absl::flat_hash_set<LabelId> seen;
  const auto meet = [&](std::span<const Holder> holders) {
    for (const Holder holder : holders) {
      if (!holder.is_cached) {
        completion_.wake(holder.id);
      } else if (seen.insert(LabelId{holder.id}).second) {
        open.push_back(holder.id);
      }
    }
    completion_.steps += holders.size();
  };
  meet(completion_.base->holders[tag]);
  while (!open.empty()) {
    const LabelId cached = open.back();
    open.pop_back();
    meet(completion_.base->parents[cached]);
  }
}

// A woken root keeps what its dormant neighbours rely on, or wakes them. Whether that took a guess.
bool Waking::keep_imports(NodeId root) {
  const auto imports = completion_.base->imports[root];
  std::uint32_t done = graph_.get(root, ImportsDone);
  for (; done < imports.size(); ++done) {
    const Base::Import import = imports[done];
    if (!graph_.is(import.neighbour, Dormant)) continue;
    const Lit lit = completion_.fact(root, import.code);
    if (trail_.is_false(lit)) {
      completion_.wake(import.neighbour);
    } else if (!trail_.is_active(lit)) {
      completion_.guesses.push_back(lit);
      break;
    }
  }
  graph_.set(root, ImportsDone, done);
  return !completion_.guesses.empty() || !completion_.woken.empty() || !completion_.queue.empty();
}

}  // namespace surmise::reason::tableau
