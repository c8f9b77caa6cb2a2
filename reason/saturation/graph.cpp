#include "reason/saturation/graph.hpp"

#include <cassert>

#include "reason/tuning.hpp"

namespace surmise::reason::saturation {
namespace {

bool has_fired(const Context& context, Atom atom) {
  return place_in(context.label, atom) < context.fired;
}

}  // namespace

void Graph::Owner::renew() const {
  static std::atomic<std::uint64_t> last = 0;
  id_.store(++last, std::memory_order_relaxed);
}

Context& Graph::edit(ContextId id) {
  std::shared_ptr<Context>& context = contexts_[id];
  if (context->owner != owner_.id()) {
    if (is_layered()) originals_.emplace_back(id, context);
    context = std::make_shared<Context>(*context);
    context->owner = owner_.id();
  }
  return *context;
}

ContextId Graph::context_for(std::span<const Atom> key, const Rulebook& rules) {
  if (key.size() > 1) {
    const auto [place, fresh] = by_key_.try_emplace(Atoms(key.begin(), key.end()), size());
    if (!fresh) return place->second;
  } else {
    if (key[0] >= plain_.size()) plain_.resize(rules.atom_count(), no_context);
    if (plain_[key[0]] != no_context) return plain_[key[0]];
    plain_[key[0]] = size();
  }
  Context& context = *contexts_.emplace_back(std::make_shared<Context>());
  context.label.assign(key.begin(), key.end());
  context.key_size = static_cast<std::uint32_t>(key.size());
  context.owner = owner_.id();
  context.is_individual = key.size() == 1 && rules.kind(key[0]) == AtomKind::Nominal;
  turns_.push_back(0);
  witnesses_.emplace_back();
  schedule(size() - 1);
  return size() - 1;
}

// Each step depends on the last, so it is taken for all links before the next, and they wait for memory
// together.
void Graph::prefetch_ports(std::span<const Link> links) const {
  if (contexts_.size() < tuning::contexts_worth_fetching) return;
  const auto for_ends = [&](auto address) {
    for (const Link& link : links.first(std::min(links.size(), tuning::links_fetched_ahead))) {
      if (link.other != no_context) __builtin_prefetch(address(contexts_[link.other]));
    }
  };
  for_ends([](const auto& pointer) { return &pointer; });
  for_ends([](const auto& pointer) { return &pointer->ports; });
  for_ends([](const auto& pointer) { return pointer->ports.data(); });
}

Port& Graph::open_port(ContextId id, RoleId role) {
  Context& context = edit(id);
  if (const Port* known = context.port(role)) return context.ports[known - context.ports.data()];
  schedule(id);
  return context.ports.emplace_back(Port{role});
}

void Graph::listen(ContextId id, const Link& link) {
  turns_[link.other] |= Listened;
  Port& port = open_port(link.other, opposite(link.role));
  port.listeners.push_back(id);
  if (link.leads_down() && !std::exchange(port.has_parent, true)) note_change(link.other);
  if (!port.facts.empty()) schedule(id);
}

void Graph::add_link(ContextId id, Link link, const Rulebook& rules) {
  Context& context = edit(id);
  assert(context.connected == context.links.size());
  if (link.kind != Link::Shared && link.role != identity)
    order(id, {rules.marker(link.role), {Reason::Linked, context.connected}});
  context.links.push_back(link);
  ++context.connected;
  listen(id, link);
  note_change(id);
}

void Graph::replace_link(ContextId id, std::size_t index, ContextId other, const Rulebook& rules) {
  Link link = (*this)[id].links[index];
  edit(id).links[index].replaced = true;
  if (link.mirrored) {
    for (Link& back : edit(link.other).links) {
      if (back.kind == Link::Shared && back.other == id && back.cause == index) back.replaced = true;
    }
  }
  link.other = other;
  link.heard = 0;
  link.mirrored = false;
  add_link(id, link, rules);
}

void Graph::order(ContextId id, Order order) {
  edit(id).orders.push_back(order);
  schedule(id);
}

// What others listen to goes first, so that they hear more at a time. A context with very many links, such as
// a hub of the ABox, goes through all of them in each turn, and so waits too.
void Graph::schedule(ContextId id) {
  std::uint8_t& turn = turns_[id];
  if ((turn & Due) != 0) return;
  (turn == Listened ? urgent_ : later_).push_back(id);
  turn |= Due;
}

void Graph::take(std::size_t most, std::vector<ContextId>& batch) {
  std::deque<ContextId>& queue = urgent_.empty() ? later_ : urgent_;
  const auto end = queue.begin() + static_cast<std::ptrdiff_t>(std::min(most, queue.size()));
  batch.assign(queue.begin(), end);
  queue.erase(queue.begin(), end);
  for (const ContextId id : batch) {
    turns_[id] &= ~Due;
    if (edit(id).links.size() > tuning::links_fetched_ahead) turns_[id] |= Crowded;
  }
}

void Graph::set_witness(ContextId id, Witness witness) {
  if (has_instance(id)) return;
  witnesses_[id] = witness;
  witnessed_.push_back(id);
  changed_.push_back(id);
}

void Graph::note_change(ContextId id) {
  if (has_instance(id)) changed_.push_back(id);
}

// The lowest layer is searched once for each atom, and the contexts of the others every time.
std::vector<ContextId> Graph::holders(Atom atom) {
  assert(is_layered());
  Holders& known = holders_[atom];
  std::vector<ContextId> found;
  for (const auto& [id, original] : originals_) {
    if (id < bottom_size_ && has_fired(*contexts_[id], atom)) found.push_back(id);
  }
  // A context that the upper layers have changed is taken as a candidate, and checked each time.
  for (; known.searched < bottom_size_; ++known.searched) {
    if (has_fired(*contexts_[known.searched], atom)) known.found.push_back(known.searched);
  }
  searched_ = std::max(searched_, known.searched);
  std::copy_if(known.found.begin(), known.found.end(), std::back_inserter(found),
               [&](ContextId id) { return has_fired(*contexts_[id], atom); });
  for (ContextId id = bottom_size_; id < size(); ++id) {
    if (has_fired(*contexts_[id], atom)) found.push_back(id);
  }
  std::sort(found.begin(), found.end());
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

Graph::Mark Graph::mark() {
  assert(is_idle());
  const auto count = [](const auto& list) { return static_cast<std::uint32_t>(list.size()); };
  const Mark mark{size(), is_layered() ? count(originals_) : ~0U, count(witnessed_), count(changed_),
                  count(plain_)};
  if (!is_layered()) bottom_size_ = size();
  owner_.renew();
  return mark;
}

void Graph::undo(const Mark& mark) {
  for (std::deque<ContextId>* queue : {&urgent_, &later_}) {
    for (const ContextId id : *queue) turns_[id] &= ~Due;
    queue->clear();
  }
  for (; witnessed_.size() > mark.witnessed; witnessed_.pop_back()) witnesses_[witnessed_.back()] = {};
  changed_.resize(mark.changed);
  const bool is_lowest = mark.originals == ~0U;
  for (; originals_.size() > (is_lowest ? 0 : mark.originals); originals_.pop_back())
    contexts_[originals_.back().first] = std::move(originals_.back().second);
  for (; size() > mark.contexts; contexts_.pop_back()) {
    const auto key = contexts_.back()->key();
    key.size() > 1 ? void(by_key_.erase(Atoms(key.begin(), key.end()))) : void(plain_[key[0]] = no_context);
  }
  plain_.resize(mark.keys);  // or each fork would copy the room that the largest query took
  turns_.resize(size());
  witnesses_.resize(size());
  if (is_lowest) bottom_size_ = no_context;
  owner_.renew();
}

void Graph::note_growth(ContextId id) {
  if (id >= searched_ || is_layered()) return;
  holders_.clear();
  searched_ = 0;
}

void Graph::keep() {
  originals_.clear();
  bottom_size_ = no_context;
  holders_.clear();
  searched_ = 0;
}

}  // namespace surmise::reason::saturation
