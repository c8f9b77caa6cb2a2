// The linear relaxation of a cover, in which items may be taken in part, solved by the dual simplex method.
//
// The table is dense, so that a pivot is one run of vector arithmetic, and it shrinks as items are decided.
// Its results are approximate: they guide the search, which works out its bounds from the problem itself.
#pragma once

#include "match/cover/problem.hpp"

namespace surmise::match {

class Relaxation {
 public:
  // The constraints are numbered: the sets first, then the conflicts.
  explicit Relaxation(const CoverProblem& problem);

  void decide(Item item, bool taken);
  // Precondition: the decisions so far meet the constraint.
  void drop(std::size_t constraint) { roles_[items_ + constraint] = Role::Dropped; }
  // A copy without the rows and columns that decisions have made useless.
  [[nodiscard]] Relaxation compacted() const;

  // Raises the cost towards the optimum. Stops early once it passes `enough`, or after so many pivots.
  void solve(double enough, std::size_t pivots, const Budget& budget);

  [[nodiscard]] double cost() const { return cost_; }
  [[nodiscard]] std::vector<double> primals() const;  // by undecided item: how much of it is taken
  [[nodiscard]] std::vector<double> duals() const;    // by constraint: its dual value, never negative

 private:
  using Variable = std::uint32_t;  // an item, or after those the slack of a constraint
  enum class Role : std::uint8_t { NotNegative, Zero, Dropped };

  Relaxation() = default;
  void allocate();
  float* row(std::size_t i) { return table_.data() + i * width_; }
  [[nodiscard]] const float* row(std::size_t i) const { return table_.data() + i * width_; }

  [[nodiscard]] std::optional<std::size_t> leaving_row() const;
  [[nodiscard]] std::optional<std::size_t> entering_column(std::size_t leaving,
                                                           std::vector<std::uint32_t>& columns) const;
  void pivot(std::size_t leaving, std::size_t entering);

  // basic_[i] = values_[i] + Σ row(i)[j] · nonbasic_[j], and the cost is cost_ + Σ reduced_[j] ·
  // nonbasic_[j]. The column of a variable that must stay zero is cleared.
  std::size_t items_ = 0;
  std::vector<Role> roles_;  // by variable
  std::vector<Variable> basic_;
  std::vector<Variable> nonbasic_;
  std::size_t width_ = 0;  // of a row, padded with zeros
  std::vector<float> table_;
  std::vector<double> values_;
  std::vector<double> reduced_;
  double cost_ = 0;
};

}  // namespace surmise::match
