// Which layer is asked first, and for how long. It goes by counts of steps alone, so every run decides alike.
#pragma once

#include <cstdint>

namespace surmise::reason {

// The ways to a model, once the saturation has found no clash.
enum class Engine : std::uint8_t { Tableau, Finder };

class Strategy {
 public:
  // The steps that each has taken so far.
  struct Spent {
    std::uint64_t tableau, finder;
  };

  [[nodiscard]] Engine leader() const { return leader_; }

  // Before a query: whether to ask the saturation only if the tableau fails.
  bool skips_saturation(std::uint64_t query_size, Spent spent);
  // After the saturation. `has_two_way_flow` if guards flow down to successors in a large ontology.
  void note_saturation(bool decided, bool has_two_way_flow);
  void note_tableau_query() { ++tableau_queries_; }
  // The engine that does not lead has decided, perhaps where the leader ran out of steps.
  void note_rescue(bool leader_ran_out, Spent spent);
  void note_failure() { ++failures_; }

  // A try is a query with few steps, whose caller hopes for a refutation and can do without.
  [[nodiscard]] bool asks_both_for_a_try() const;
  // Of the steps of a try, those that the finder may take; and afterwards those that it took in vain.
  std::uint64_t steps_for_a_try(std::uint64_t steps);
  void note_vain_try(std::uint64_t steps) { try_allowance_ -= static_cast<std::int64_t>(steps); }

 private:
  static constexpr std::uint64_t never = ~std::uint64_t{0};

  Engine leader_ = Engine::Tableau;
  std::uint64_t tableau_is_due_ = never;  // in steps of the finder
  std::uint64_t tableau_queries_ = 0;
  std::uint64_t hits_ = 0, misses_ = 0;  // of the saturation
  unsigned failures_ = 0;                // of both engines, in a row
  std::int64_t try_allowance_ = 100'000;
};

}  // namespace surmise::reason
