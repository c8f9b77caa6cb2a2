#include "logic/term.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <atomic>
#include <cstring>
#include <limits>
#include <memory_resource>
#include <mutex>

namespace surmise {
namespace detail {

constexpr std::size_t chunk_size = std::size_t{1} << chunk_bits;

namespace {
std::array<Node, chunk_size> first_chunk;

std::uint64_t mix(std::uint64_t state, std::uint64_t value) {
  state = (state ^ value) * 0x9E3779B97F4A7C15ULL;
  return state ^ (state >> 29U);
}

std::uint8_t own_features(Kind kind) {
  switch (kind) {
    case Kind::LeastFixpoint:
    case Kind::GreatestFixpoint: return HasFixpoint;
    case Kind::Variable: return HasVariable;
    case Kind::NamedIndividual:
    case Kind::AnonymousIndividual: return HasIndividual;
    case Kind::ObjectInverseOf: return HasInverse;
    case Kind::DataProperty:
    case Kind::Datatype: return HasData;
    case Kind::ObjectHasSelf:
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality: return HasCounting;
    default: return 0;
  }
}

Node atom_node(Kind kind, std::string_view text) {
  // Thing and Nothing hash as the classes they are, so that looking up their IRIs finds them.
  const Kind seed = kind == Kind::Thing || kind == Kind::Nothing ? Kind::Class : kind;
  const std::uint64_t digest = mix(XXH3_64bits(text.data(), text.size()), static_cast<std::uint64_t>(seed));
  return {digest, text.data(), static_cast<std::uint32_t>(text.size()), 1, 0, kind, own_features(kind)};
}

Node compound_node(Kind kind, std::span<const Term> operands) {
  Node node{mix(1, static_cast<std::uint64_t>(kind)),
            operands.data(),
            static_cast<std::uint32_t>(operands.size()),
            0,
            0,
            kind,
            own_features(kind)};
  std::uint64_t size = 1;
  for (const Term operand : operands) {
    const Node& part = chunks[operand.id() >> chunk_bits][operand.id() % chunk_size];
    node.digest = mix(mix(node.digest, part.digest), 0);
    node.height = std::max(node.height, part.height + 1);
    node.features |= part.features;
    size += part.size;
  }
  node.size =
      static_cast<std::uint32_t>(std::min<std::uint64_t>(size, std::numeric_limits<std::uint32_t>::max()));
  return node;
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

constinit std::array<Node*, chunk_size> chunks{first_chunk.data()};

// An open-addressing table of ids, split into shards so that threads seldom wait for one another.
class Store {
 public:
  static Store& instance() {
    static Store& store = *new Store;  // never destroyed: terms outlive every static object
    return store;
  }

  Term intern(const Node& wanted, bool create) {
    Shard& shard = shards_[wanted.digest >> (64U - shard_bits)];
    const auto tag = static_cast<std::uint32_t>(wanted.digest);
    const std::lock_guard lock(shard.mutex);
    const std::size_t mask = shard.slots.size() - 1;
    std::size_t place = tag & mask;
    for (; shard.slots[place].term; place = (place + 1) & mask) {
      const Slot slot = shard.slots[place];
      if (slot.tag == tag && same(slot.term.node(), wanted)) return slot.term;
    }
    if (!create) return {};
    const Term term = keep(wanted, shard);
    shard.slots[place] = {tag, term};
    if (++shard.count * 2 > mask) grow(shard);
    return term;
  }

  [[nodiscard]] std::uint32_t id_limit() const { return next_id_; }

 private:
  static constexpr unsigned shard_bits = 3;
  struct Slot {
    std::uint32_t tag = 0;
    Term term;
  };
  struct Shard {
    std::mutex mutex;
    std::vector<Slot> slots = std::vector<Slot>(1024);
    std::size_t count = 0;
    std::pmr::monotonic_buffer_resource contents;
  };

  Store() {
    const auto built_in = [&](Kind kind, std::string_view name, std::uint8_t features) {
      const std::string iri = "http://www.w3.org/2002/07/owl#" + std::string(name);
      Node node = atom_node(kind, iri);
      node.features = features;
      intern(node, true);
    };
    built_in(Kind::Thing, "Thing", 0);
    built_in(Kind::Nothing, "Nothing", 0);
    built_in(Kind::ObjectProperty, "topObjectProperty", HasUniversalRole);
    built_in(Kind::ObjectProperty, "bottomObjectProperty", HasEmptyRole);
  }

  Term keep(Node node, Shard& shard) {
    if (node.length != 0) {
      node.content =
          std::memcpy(shard.contents.allocate(bytes(node), alignof(Term)), node.content, bytes(node));
    }
    const std::uint32_t id = next_id_++;
    if ((id >> chunk_bits) >= chunk_count_) add_chunks_up_to(id >> chunk_bits);
    chunks[id >> chunk_bits][id % chunk_size] = node;
    return Term(id);
  }

  void add_chunks_up_to(std::uint32_t last) {
    const std::lock_guard lock(chunk_mutex_);
    for (; chunk_count_ <= last; ++chunk_count_) chunks[chunk_count_] = new Node[chunk_size];
  }

  static void grow(Shard& shard) {
    std::vector<Slot> slots(shard.slots.size() * 4);
    const std::size_t mask = slots.size() - 1;
    for (const Slot slot : shard.slots) {
      if (!slot.term) continue;
      std::size_t place = slot.tag & mask;
      while (slots[place].term) place = (place + 1) & mask;
      slots[place] = slot;
    }
    shard.slots = std::move(slots);
  }

  std::array<Shard, std::size_t{1} << shard_bits> shards_;
  std::atomic<std::uint32_t> next_id_ = 1;
  std::atomic<std::uint32_t> chunk_count_ = 1;
  std::mutex chunk_mutex_;
};

// The built-in terms are constants, so their nodes must exist before anything else has been interned.
[[maybe_unused]] const Store& built_ins = Store::instance();

}  // namespace detail

Term Term::atom(Kind kind, std::string_view text) {
  return detail::Store::instance().intern(detail::atom_node(kind, text), true);
}

Term Term::find(Kind kind, std::string_view text) {
  return detail::Store::instance().intern(detail::atom_node(kind, text), false);
}

Term Term::make(Kind kind, std::span<const Term> operands) {
  detail::Store& store = detail::Store::instance();
  if (const auto first = first_set_operand(kind); first && operands.size() > *first + 1) {
    const auto set = operands.subspan(*first);
    if (std::adjacent_find(set.begin(), set.end(), std::greater_equal<>()) != set.end()) {
      Terms sorted(operands.begin(), operands.end());
      const auto start = sorted.begin() + static_cast<std::ptrdiff_t>(*first);
      std::sort(start, sorted.end());
      sorted.erase(std::unique(start, sorted.end()), sorted.end());
      return store.intern(detail::compound_node(kind, sorted), true);
    }
  }
  return store.intern(detail::compound_node(kind, operands), true);
}

std::uint32_t Term::id_limit() {
  return detail::Store::instance().id_limit();
}

void sort_unique(Terms& terms) {
  constexpr std::size_t many = 256;
  if (terms.size() < many) {
    std::sort(terms.begin(), terms.end());
  } else {  // fetch each digest once, rather than at every comparison
    std::vector<std::pair<std::uint64_t, Term>> keyed;
    keyed.reserve(terms.size());
    for (const Term term : terms) keyed.emplace_back(term.digest(), term);
    std::sort(keyed.begin(), keyed.end());
    std::transform(keyed.begin(), keyed.end(), terms.begin(), [](const auto& pair) { return pair.second; });
  }
  terms.erase(std::unique(terms.begin(), terms.end()), terms.end());
}

}  // namespace surmise
