// Where terms are kept: one table for the process, so that equal terms have equal handles in all scopes.
//
// A scope puts the terms that it makes into chunks of its own. One that finds a term of an unrelated scope
// borrows it. A term leaves the table with its last holder, and a chunk is freed with its last term.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <atomic>
#include <memory_resource>
#include <mutex>

#include "logic/term.hpp"
#include "logic/term_scope.hpp"

namespace surmise::detail {

struct Chunk {
  static constexpr std::uint32_t capacity = 1U << chunk_bits;

  std::uint64_t creator = 0;  // the serial number of a scope
  std::uint32_t first_id = 0;
  std::uint32_t used = 0;
  std::atomic<std::uint32_t> dead =
      0;  // the places that hold no term, and one more once the creator has ended
  std::pmr::monotonic_buffer_resource contents{std::pmr::new_delete_resource()};
  std::array<Node, capacity> nodes;
};

// The terms that one scope holds.
class Holdings : public std::enable_shared_from_this<Holdings> {
 public:
  explicit Holdings(std::shared_ptr<Holdings> outer);
  Holdings(const Holdings&) = delete;
  Holdings& operator=(const Holdings&) = delete;
  ~Holdings();

  // Gives the id of a copy of the node.
  std::uint32_t keep(const Node& wanted);
  // Whether this scope has become a holder of the term only now.
  bool borrow(std::uint32_t id, std::uint64_t creator);

 private:
  std::shared_ptr<Holdings> outer_;
  std::uint64_t serial_;
  std::mutex mutex_;  // guards what follows
  std::vector<Chunk*> chunks_;
  absl::flat_hash_set<std::uint32_t> borrowed_;
};

// An open-addressing table of ids, split into shards so that threads seldom wait for one another.
class Store {
 public:
  static Store& instance();
  static const Node& node(Term term) { return term.node(); }

  // The term, held by the current scope. No term if there is none, and `create` is false.
  Term intern(const Node& wanted, bool create);
  void release(std::uint32_t id);
  void count_dead(Chunk& chunk, std::uint32_t places);
  // Gives back the room of a table that has lost most of its terms.
  void shrink();

  Chunk* new_chunk(std::uint64_t creator);
  [[nodiscard]] std::uint32_t id_limit() const { return chunk_limit_ << chunk_bits; }

 private:
  static constexpr unsigned shard_bits = 3;
  static constexpr std::size_t fewest_slots = 1024;
  struct Slot {
    std::uint32_t tag = 0;
    Term term;
  };
  struct Shard {
    void resize(std::size_t size);
    void erase(Term term);

    std::mutex mutex;  // also guards the `holders` of its terms
    std::vector<Slot> slots = std::vector<Slot>(fewest_slots);
    std::size_t count = 0;
  };

  Shard& shard_of(std::uint64_t digest) { return shards_[digest >> (64U - shard_bits)]; }
  void free_chunk(std::uint32_t place);

  std::array<Shard, std::size_t{1} << shard_bits> shards_;
  std::mutex chunk_mutex_;
  std::uint32_t first_free_ = 0;  // no chunk before it is
  std::atomic<std::uint32_t> chunk_limit_ = 0;
};

}  // namespace surmise::detail
