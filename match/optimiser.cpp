#include "match/optimiser.hpp"

#include <z3.h>

#include <condition_variable>
#include <thread>

#include "logic/error.hpp"
#include "logic/system.hpp"
#include "match/cover/search.hpp"

namespace surmise::match {
namespace {

void* z3_symbol(const char* name) {
  void* const symbol = shared_function({"libz3.so.4", "libz3.so"}, name);
  if (symbol == nullptr) throw InputError("this optimum needs the Z3 library, and libz3.so cannot be loaded");
  return symbol;
}

// Only a macro can give both the type and the spelling of a function.
#define Z3_CALL(name)                                                                         \
  [] {                                                                                        \
    static const auto found = reinterpret_cast<decltype(&Z3_##name)>(z3_symbol("Z3_" #name)); \
    return found;                                                                             \
  }()

// Calls `interrupt` from another thread once a limit is passed, for as long as the result lives.
std::jthread watch(const Budget& budget, auto interrupt) {
  return std::jthread([&budget, interrupt](const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any never;
    while (
        !never.wait_for(lock, stop, std::chrono::milliseconds(20), [&] { return stop.stop_requested(); })) {
      if (budget.exceeded()) interrupt();
    }
  });
}

}  // namespace

class Optimiser::Z3 {
 public:
  Z3() {
    Z3_config config = Z3_CALL(mk_config)();
    context_ = Z3_CALL(mk_context)(config);
    Z3_CALL(del_config)(config);
    Z3_CALL(set_error_handler)(context_, nullptr);  // the default one ends the process
  }
  Z3(const Z3&) = delete;
  Z3& operator=(const Z3&) = delete;
  ~Z3() { Z3_CALL(del_context)(context_); }

  Items solve(const ChoiceProblem& problem, const Budget& budget) {
    Z3_optimize made = Z3_CALL(mk_optimize)(context_);
    Z3_CALL(optimize_inc_ref)(context_, made);
    const auto release = [this](Z3_optimize done) { Z3_CALL(optimize_dec_ref)(context_, done); };
    const std::unique_ptr<std::remove_pointer_t<Z3_optimize>, decltype(release)> optimiser(made, release);
    const std::vector<Z3_ast> items = state(problem, made);
    const std::jthread watcher = watch(budget, [this] { Z3_CALL(interrupt)(context_); });
    const Z3_lbool result = Z3_CALL(optimize_check)(context_, made, 0, nullptr);
    budget.check_now();
    // Z3 catches Ctrl-C itself while it runs.
    if (result != Z3_L_TRUE) throw LimitReached(Limit::Cancelled);
    return chosen(items, Z3_CALL(optimize_get_model)(context_, made));
  }

 private:
  std::vector<Z3_ast> state(const ChoiceProblem& problem, Z3_optimize optimiser) {
    Z3_sort boolean = Z3_CALL(mk_bool_sort)(context_);
    Z3_symbol objective = Z3_CALL(mk_string_symbol)(context_, "cost");
    std::vector<Z3_ast> taken;
    std::vector<Z3_ast> left_out;
    for (const Cost& cost : problem.costs) {
      Z3_symbol name = Z3_CALL(mk_int_symbol)(context_, static_cast<int>(taken.size()));
      taken.push_back(Z3_CALL(mk_const)(context_, name, boolean));
      left_out.push_back(Z3_CALL(mk_not)(context_, taken.back()));
      if (cost != Cost())
        Z3_CALL(optimize_assert_soft)(context_, optimiser, left_out.back(), cost.text().c_str(), objective);
    }
    const auto require_one = [&](const Items& items, const std::vector<Z3_ast>& literals) {
      std::vector<Z3_ast> clause;
      for (const std::uint32_t item : items) clause.push_back(literals[item]);
      Z3_ast any = Z3_CALL(mk_or)(context_, static_cast<unsigned>(clause.size()), clause.data());
      Z3_CALL(optimize_assert)(context_, optimiser, any);
    };
    for (const Items& set : problem.sets) require_one(set, taken);
    for (const Items& conflict : problem.conflicts) require_one(conflict, left_out);
    return taken;
  }

  Items chosen(const std::vector<Z3_ast>& items, Z3_model model) {
    Z3_CALL(model_inc_ref)(context_, model);
    Items result;
    for (std::uint32_t item = 0; item < items.size(); ++item) {
      Z3_ast value = nullptr;
      Z3_CALL(model_eval)(context_, model, items[item], true, &value);
      if (value != nullptr && Z3_CALL(get_bool_value)(context_, value) == Z3_L_TRUE) result.push_back(item);
    }
    Z3_CALL(model_dec_ref)(context_, model);
    return result;
  }

  Z3_context context_;
};

Optimiser::Optimiser() = default;
Optimiser::~Optimiser() = default;

Items Optimiser::cheapest(const ChoiceProblem& problem, const Items& floor, const Budget& budget) {
  if (auto costs = in_small_units(problem.costs)) {
    if (auto cover = cheapest_cover({{problem.sets, problem.conflicts}, std::move(*costs)}, floor, budget))
      return std::move(*cover);
  }
  if (!z3_) z3_ = std::make_unique<Z3>();
  return z3_->solve(problem, budget);
}

}  // namespace surmise::match
