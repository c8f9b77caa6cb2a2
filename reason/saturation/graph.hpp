// The contexts and the links between them, in layers that can be taken off again.
//
// A context is copied before it is first changed in a layer, or in a copy of the graph. So undoing a layer
// restores a few pointers, and copies of the graph share whatever neither has changed.
#pragma once

#include <atomic>
#include <deque>

#include "reason/saturation/context.hpp"

namespace surmise::reason::saturation {

class Graph {
 public:
  // Why a context has an instance: it is the other end of a link of one that has, or else a root.
  struct Witness {
    static constexpr std::uint32_t none = ~0U;
    static constexpr std::uint32_t root = none - 1;
    static constexpr std::uint32_t guessed_root = none - 2;
    ContextId parent = no_context;
    std::uint32_t link = none;
  };
  struct Mark {
    std::uint32_t contexts, originals, witnessed, changed, keys;
  };

  [[nodiscard]] ContextId size() const { return static_cast<ContextId>(contexts_.size()); }
  const Context& operator[](ContextId id) const { return *contexts_[id]; }
  Context& edit(ContextId id);

  // A new context is scheduled. A key of several atoms is sorted.
  ContextId context_for(std::span<const Atom> key, const Rulebook& rules);
  ContextId context_for(Atom atom, const Rulebook& rules) {
    return find(atom) != no_context ? find(atom) : context_for({&atom, 1}, rules);
  }
  [[nodiscard]] ContextId find(Atom atom) const { return atom < plain_.size() ? plain_[atom] : no_context; }
  // How many contexts have several atoms in their key.
  [[nodiscard]] std::size_t specialised() const { return by_key_.size(); }

  // Hints that the ports at the other ends will be needed.
  void prefetch_ports(std::span<const Link> links) const;
  // Makes the port if it is missing.
  Port& open_port(ContextId id, RoleId role);
  // Lets the context hear along a link whose other end is known.
  void listen(ContextId id, const Link& link);
  // Adds the link, with its marker where the neighbour is not a guess.
  void add_link(ContextId id, Link link, const Rulebook& rules);
  // Lets a link to a successor lead to another context.
  void replace_link(ContextId id, std::size_t index, ContextId other, const Rulebook& rules);
  void order(ContextId id, Order order);

  void schedule(ContextId id);
  [[nodiscard]] bool is_idle() const { return urgent_.empty() && later_.empty(); }
  [[nodiscard]] std::size_t settled() const { return size() - urgent_.size() - later_.size(); }
  // The contexts that are due next, each ready to be changed.
  void take(std::size_t most, std::vector<ContextId>& batch);

  [[nodiscard]] bool has_instance(ContextId id) const { return witnesses_[id].link != Witness::none; }
  [[nodiscard]] Witness witness(ContextId id) const { return witnesses_[id]; }
  void set_witness(ContextId id, Witness witness);
  // The contexts with an instance, in the order in which they got one.
  [[nodiscard]] const std::vector<ContextId>& witnessed() const { return witnessed_; }
  // The contexts with an instance, again each time that one has changed.
  [[nodiscard]] const std::vector<ContextId>& changed() const { return changed_; }
  void note_change(ContextId id);

  // The contexts whose rules for the atom have fired.
  std::vector<ContextId> holders(Atom atom);
  // Call when a label has grown.
  void note_growth(ContextId id);

  Mark mark();
  void undo(const Mark& mark);
  // Makes all layers part of the bottom one.
  void keep();

 private:
  // Tells which contexts may be changed in place. Copying renews it on both sides.
  class Owner {
   public:
    Owner() { renew(); }
    Owner(const Owner& other) : Owner() { other.renew(); }
    Owner& operator=(const Owner&) = delete;
    ~Owner() = default;
    void renew() const;
    [[nodiscard]] std::uint64_t id() const { return id_.load(std::memory_order_relaxed); }

   private:
    mutable std::atomic<std::uint64_t> id_;
  };
  struct Holders {
    std::vector<ContextId> found;
    ContextId searched = 0;
  };

  [[nodiscard]] bool is_layered() const { return bottom_size_ != no_context; }

  std::vector<std::shared_ptr<Context>> contexts_;
  std::vector<ContextId> plain_;  // by the one atom of the key
  absl::flat_hash_map<Atoms, ContextId> by_key_;
  Owner owner_;

  std::deque<ContextId> urgent_, later_;
  enum Turn : std::uint8_t { Due = 1, Listened = 2, Crowded = 4 };
  std::vector<std::uint8_t> turns_;

  std::vector<Witness> witnesses_;
  std::vector<ContextId> witnessed_, changed_;

  ContextId bottom_size_ = no_context;  // of the lowest layer, while there is another
  std::vector<std::pair<ContextId, std::shared_ptr<Context>>> originals_;
  absl::flat_hash_map<Atom, Holders> holders_;  // in the lowest layer
  ContextId searched_ = 0;                      // the most of any of those
};

}  // namespace surmise::reason::saturation
