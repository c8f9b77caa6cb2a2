// Local repair of the base model: when a root must wake, and who with it.
#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {
namespace {

constexpr std::uint32_t most_link_tags = 12;  // past this, no type that leads to a root is used

}  // namespace

bool Tableau::base_has(NodeId node, Code code) const {
  if (node >= roots_) return false;
  if (!base_->has_prototypes[node])
    return std::binary_search(base_->facts[node].begin(), base_->facts[node].end(), code);
  const auto prototypes = base_->prototypes[node];
  return std::any_of(prototypes.begin(), prototypes.end(),
                     [&](LabelId prototype) { return cache_.has(prototype, code); });
}

std::vector<Arc> Tableau::base_arcs(NodeId root) const {
  if (!base_->has_prototypes[root]) return {base_->arcs[root].begin(), base_->arcs[root].end()};
  std::vector<Arc> arcs;
  for (const LabelId prototype : base_->prototypes[root])
    arcs.insert(arcs.end(), cache_.arcs(prototype).begin(), cache_.arcs(prototype).end());
  return arcs;
}

bool Tableau::borne_out(NodeId root, Code code) {
  if (is_negative(code) && concepts().is_atomic(code)) return !base_has(root, negated(code));
  return base_has(root, code);
}

// Whether a new edge could break something that the root has only in the base model.
bool Tableau::minds_edge(NodeId root, RoleId role) {
  if (!graph_.is(root, Expanded)) return true;
  if (trail_.level() == 0) return false;
  const auto applies = [&](Code code) { return roles().implies(role, concepts()[code].role); };
  const auto recorded = base_->restrictions[root];
  if (std::any_of(recorded.begin(), recorded.end(), applies) || roles().has_disjoint(role)) return true;
  for (const Cell cell : graph_.list(root, Restrictions)) {
    if (concepts().form(cell.item) == Form::AtLeast && applies(cell.item)) return true;
  }
  return false;
}

// At level 0 the root only loses its prototypes, and stays dormant.
void Tableau::wake(NodeId root) {
  if (!graph_.is(root, Dormant) || !graph_.alive(root)) return;
  if (trail_.level() == 0) {
    if (graph_.is(root, Expanded)) return;
    base_->has_prototypes[root] = false;
    woken_.push_back(root);
    return expand_root(root);
  }
  graph_.lower(root, Dormant);
  graph_.raise(root, Recount);
  graph_.push(global_node, AwakeRoots, {.node = root});
  schedule(root);
  if (!graph_.is(root, Expanded)) expand_root(root);
  if (!all_awake_) woken_.push_back(root);
}

void Tableau::wake_dependants(NodeId root) {
  if (trail_.level() == 0) {
    // Without all its facts, an equality that they imply would count as guessed, and make the base rigid.
    for (const Base::Import import : base_->imports[root]) wake(import.neighbour);
    return;
  }
  for (const NodeId other : base_->ties[root]) wake(other);
  if (!linked_[root]) return;
  // The cell's `node` counts the links in the list.
  const std::uint32_t links = (*graph_.list(global_node, Disturbed)).node;
  if (links <= most_link_tags) {
    graph_.push(global_node, Disturbed,
                {.item = links == most_link_tags ? LabelCache::any_link : link_tag(root), .node = links + 1});
  }
  wake_holders(link_tag(root));
}

// Wakes the roots that have the tag in the base model, themselves or somewhere in their trees.
void Tableau::wake_holders(Code tag) {
  for (NodeId root = blank_node; !base_->ready && root < roots_; ++root) wake(root);
  if (all_awake_) return;
  index_base();
  std::vector<LabelId> open;
  absl::flat_hash_set<LabelId> seen;
  const auto meet = [&](std::span<const Holder> holders) {
    for (const Holder holder : holders) {
      if (!holder.is_cached) {
        wake(holder.id);
      } else if (seen.insert(LabelId{holder.id}).second) {
        open.push_back(holder.id);
      }
    }
    steps_ += holders.size();
  };
  meet(base_->holders[tag]);
  while (!open.empty()) {
    const LabelId type = open.back();
    open.pop_back();
    meet(base_->parents[type]);
  }
}

// A woken root keeps what its dormant neighbours rely on, or wakes them. Whether that took a guess.
bool Tableau::keep_imports(NodeId root) {
  const auto imports = base_->imports[root];
  std::uint32_t done = graph_.get(root, ImportsDone);
  for (; done < imports.size(); ++done) {
    const Base::Import import = imports[done];
    if (!graph_.is(import.neighbour, Dormant)) continue;
    const Lit lit = fact(root, import.code);
    if (trail_.is_false(lit)) {
      wake(import.neighbour);
    } else if (!trail_.is_active(lit)) {
      guesses_.push_back(lit);
      break;
    }
  }
  graph_.set(root, ImportsDone, done);
  return !guesses_.empty() || !woken_.empty() || !queue_.empty();
}

}  // namespace surmise::reason::tableau
