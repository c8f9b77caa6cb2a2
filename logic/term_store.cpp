#include "logic/term_store.hpp"

#include <bit>
#include <cstring>
#include <utility>

namespace surmise {
namespace detail {

std::array<Node*, most_chunks> chunks;

namespace {

// A count that has reached this is no longer kept, and its term stays.
constexpr std::uint16_t countless = 0xFFFF;

std::array<Chunk*, most_chunks> whole_chunks;
thread_local Holdings* current_holdings = nullptr;

Holdings& holdings() {
  if (current_holdings != nullptr) return *current_holdings;
  const TermScope::Use use(TermScope::process());
  return *current_holdings;
}

Chunk& chunk_of(std::uint32_t id) {
  return *whole_chunks[id >> chunk_bits];
}

std::size_t bytes(const Node& node) {
  return node.length * (is_atom(node.kind) ? 1 : sizeof(Term));
}

// The digest covers the kind, so it and the content decide.
bool same(const Node& a, const Node& b) {
  return a.digest == b.digest && bytes(a) == bytes(b) &&
         (a.length == 0 || std::memcmp(a.content, b.content, bytes(a)) == 0);
}

}  // namespace

Holdings::Holdings(std::shared_ptr<Holdings> outer) : outer_(std::move(outer)) {
  static std::atomic<std::uint64_t> last = 0;
  serial_ = ++last;
}

Holdings::~Holdings() {
  Store& store = Store::instance();
  for (const std::uint32_t id : borrowed_) store.release(id);
  for (Chunk* chunk : chunks_) {
    for (std::uint32_t place = 0; place < chunk->used; ++place) store.release(chunk->first_id + place);
    store.count_dead(*chunk, Chunk::capacity - chunk->used + 1);
  }
  store.shrink();
}

std::uint32_t Holdings::keep(const Node& wanted) {
  const std::lock_guard lock(mutex_);
  if (chunks_.empty() || chunks_.back()->used == Chunk::capacity) {
    chunks_.reserve(std::bit_ceil(chunks_.size() + 1));
    chunks_.push_back(Store::instance().new_chunk(serial_));
  }
  Chunk& chunk = *chunks_.back();
  Node& node = chunk.nodes[chunk.used] = wanted;
  node.holders = 1;
  if (wanted.length != 0)
    node.content =
        std::memcpy(chunk.contents.allocate(bytes(node), alignof(Term)), node.content, bytes(node));
  return chunk.first_id + chunk.used++;
}

bool Holdings::borrow(std::uint32_t id, std::uint64_t creator) {
  for (const Holdings* scope = this; scope != nullptr; scope = scope->outer_.get()) {
    if (scope->serial_ == creator) return false;
  }
  const std::lock_guard lock(mutex_);
  return borrowed_.insert(id).second;
}

Store& Store::instance() {
  static Store& store = *new Store;  // never destroyed: terms outlive every static object
  return store;
}

Term Store::intern(const Node& wanted, bool create) {
  Shard& shard = shard_of(wanted.digest);
  const auto tag = static_cast<std::uint32_t>(wanted.digest);
  const std::lock_guard lock(shard.mutex);
  if (shard.count * 2 >= shard.slots.size()) shard.resize(shard.slots.size() * 4);
  const std::size_t mask = shard.slots.size() - 1;
  std::size_t place = tag & mask;
  for (; shard.slots[place].term; place = (place + 1) & mask) {
    const Term found = shard.slots[place].term;
    if (shard.slots[place].tag != tag || !same(found.node(), wanted)) continue;
    Chunk& chunk = chunk_of(found.id());
    std::uint16_t& holders = chunk.nodes[found.id() % Chunk::capacity].holders;
    if (holdings().borrow(found.id(), chunk.creator) && holders != countless) ++holders;
    return found;
  }
  if (!create) return {};
  shard.slots[place] = {tag, Term(holdings().keep(wanted))};
  ++shard.count;
  return shard.slots[place].term;
}

void Store::release(std::uint32_t id) {
  Chunk& chunk = chunk_of(id);
  {
    Node& node = chunk.nodes[id % Chunk::capacity];
    Shard& shard = shard_of(node.digest);
    const std::lock_guard lock(shard.mutex);
    assert(node.holders > 0);
    if (node.holders == countless || --node.holders > 0) return;
    shard.erase(Term(id));
  }
  count_dead(chunk, 1);
}

void Store::count_dead(Chunk& chunk, std::uint32_t places) {
  if ((chunk.dead += places) > Chunk::capacity) free_chunk(chunk.first_id >> chunk_bits);
}

// Later terms of the run move up, so that no search ends early at the gap.
void Store::Shard::erase(Term term) {
  const std::size_t mask = slots.size() - 1;
  std::size_t gap = term.digest() & mask;
  while (slots[gap].term != term) gap = (gap + 1) & mask;
  for (std::size_t next = (gap + 1) & mask; slots[next].term; next = (next + 1) & mask) {
    if (((next - slots[next].tag) & mask) >= ((next - gap) & mask))
      slots[std::exchange(gap, next)] = slots[next];
  }
  slots[gap] = {};
  --count;
}

void Store::Shard::resize(std::size_t size) {
  std::vector<Slot> moved(size);
  for (const Slot slot : slots) {
    if (!slot.term) continue;
    std::size_t place = slot.tag & (size - 1);
    while (moved[place].term) place = (place + 1) & (size - 1);
    moved[place] = slot;
  }
  slots = std::move(moved);
}

void Store::shrink() {
  for (Shard& shard : shards_) {
    const std::lock_guard lock(shard.mutex);
    const std::size_t enough = std::max(fewest_slots, std::bit_ceil(4 * shard.count));
    try {
      if (shard.slots.size() > 2 * enough) shard.resize(enough);
    } catch (const std::bad_alloc&) {  // the large table serves as well
    }
  }
}

Chunk* Store::new_chunk(std::uint64_t creator) {
  const std::lock_guard lock(chunk_mutex_);
  while (first_free_ < most_chunks && chunks[first_free_] != nullptr) ++first_free_;
  if (first_free_ == most_chunks) throw std::bad_alloc();
  auto* chunk = new Chunk;
  chunk->creator = creator;
  chunk->first_id = first_free_ << chunk_bits;
  chunk->used = first_free_ == 0 ? 1 : 0;  // 0 is no term
  whole_chunks[first_free_] = chunk;
  chunks[first_free_] = chunk->nodes.data();
  chunk_limit_ = std::max<std::uint32_t>(chunk_limit_, first_free_ + 1);
  return chunk;
}

void Store::free_chunk(std::uint32_t place) {
  const std::lock_guard lock(chunk_mutex_);
  delete std::exchange(whole_chunks[place], nullptr);
  chunks[place] = nullptr;
  first_free_ = std::min(first_free_, place);
  while (chunks[chunk_limit_ - 1] == nullptr) --chunk_limit_;
}

}  // namespace detail

TermScope::Use::Use(const TermScope& scope)
    : before_(std::exchange(detail::current_holdings, scope.holdings_.get())) {}

TermScope::Use::~Use() {
  detail::current_holdings = before_;
}

const TermScope& TermScope::process() {
  static const TermScope& scope = *new TermScope(std::make_shared<detail::Holdings>(nullptr));
  return scope;
}

TermScope TermScope::current() {
  return TermScope(detail::holdings().shared_from_this());
}

TermScope TermScope::within() const {
  return TermScope(std::make_shared<detail::Holdings>(holdings_));
}

}  // namespace surmise
