// Local repair of the base model: when a root must wake, and who with it.
#include "reason/tableau/tableau.hpp"

namespace surmise::tableau {
namespace {

constexpr std::uint32_t most_link_tags = 12;  // past this, no type that leads to a root is used

}  // namespace

bool Tableau::borne_out(NodeId root, Code code) {
  if (is_negative(code) && lexicon().is_atomic(code)) return !base_->has(root, negated(code));
  return base_->has(root, code);
}

// Whether a new edge could break something that the root has only in the base model.
bool Tableau::minds_edge(NodeId root, RoleId role) {
  const auto applies = [&](Code code) { return roles().implies(role, lexicon()[code].role); };
  const auto recorded = base_->restrictions[root];
  if (std::any_of(recorded.begin(), recorded.end(), applies) || roles().has_disjoint(role)) return true;
  for (const Cell cell : graph_.list(root, Restrictions)) {
    if (lexicon().form(cell.item) == Form::AtLeast && applies(cell.item)) return true;
  }
  return false;
}

void Tableau::wake(NodeId root) {
  if (!graph_.is(root, Dormant) || !graph_.alive(root)) return;
  graph_.lower(root, Dormant);
  graph_.raise(root, Recount);
  graph_.push(global_node, AwakeRoots, {.node = root});
  schedule(root);
  if (!all_awake_) woken_.push_back(root);
}

void Tableau::wake_all() {
  for (NodeId root = roots_ - 1; root != global_node; --root) wake(root);
}

void Tableau::wake_dependants(NodeId root) {
  for (const NodeId other : base_->ties[root]) wake(other);
  if (!linked_[root]) return;
  // The cell's `node` counts the links in the list.
  const std::uint32_t links = (*graph_.list(global_node, Disturbed)).node;
  if (links <= most_link_tags) {
    graph_.push(global_node, Disturbed,
                {.item = links == most_link_tags ? Types::any_link : link_tag(root), .node = links + 1});
  }
  wake_holders(link_tag(root));
}

// Wakes the roots that have the tag in the base model, themselves or somewhere in their trees.
void Tableau::wake_holders(Code tag) {
  if (all_awake_) return;
  index_base();
  std::vector<TypeId> open;
  absl::flat_hash_set<TypeId> seen;
  const auto meet = [&](std::span<const Holder> holders) {
    for (const Holder holder : holders) {
      if (!holder.is_type) {
        wake(holder.id);
      } else if (seen.insert(TypeId{holder.id}).second) {
        open.push_back(holder.id);
      }
    }
    steps_ += holders.size();
  };
  meet(base_->holders[tag]);
  while (!open.empty()) {
    const TypeId type = open.back();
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
  return !guesses_.empty() || !woken_.empty();
}

}  // namespace surmise::tableau
