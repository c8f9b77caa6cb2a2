// Facts that flow down, from an element to its successor.
//
// The context of a filler serves all its predecessors, so it cannot take what one of them tells it. That one
// gets a successor of its own, with those facts in its key. Ranges and universal restrictions give few such
// keys. Guards on inverse roles can give exponentially many, so they come last and have a small allowance.
#pragma once

#include "reason/saturation/deriver.hpp"

namespace surmise::reason::saturation {

class Specialiser {
 public:
  // Call when a context with successors may have more to tell them.
  void note(ContextId id) { due_.push_back(id); }

  // Gives the contexts noted so far the successors that they need. Whether that changed anything.
  // It waits for an idle graph, so that few keys are made only to be replaced.
  bool run(Graph& graph, const Rulebook& rules, const Tracking& tracking, bool with_guards);
  void clear();

  // Whether a successor has ever gone without something that it was told.
  [[nodiscard]] bool has_dropped() const { return has_dropped_; }
  // Whether that was so even for what is tracked.
  [[nodiscard]] bool has_overflowed() const { return has_overflowed_; }
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  enum class Grade : std::uint8_t { Ranges, Tracked, All };
  struct Message {
    Atoms facts;  // sorted
    bool whole = true;
    bool merges = false;  // several successors are one
    Atom nominal = no_atom;
  };

  Message message(const Context& context, const Port& port, Grade grade);
  bool specialise(ContextId id, Grade grade);
  ContextId successor(ContextId id, const Link& link, const Message& told);

  std::vector<ContextId> due_, lacking_guards_;
  bool has_dropped_ = false;
  bool has_overflowed_ = false;
  std::uint64_t work_ = 0;

  // For one run.
  Graph* graph_ = nullptr;
  const Rulebook* rules_ = nullptr;
  const Tracking* tracking_ = nullptr;
  AtomSet scratch_;
};

}  // namespace surmise::reason::saturation
