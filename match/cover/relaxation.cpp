#include "match/cover/relaxation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>
#include <span>
#include <utility>

#include "match/tuning.hpp"

namespace surmise::match {
namespace {

constexpr std::size_t lanes = 16;

// The inner loops have a fixed length, which lets the compiler use vector instructions.
void add_multiple(float* __restrict to, const float* __restrict from, float factor, std::size_t width) {
  for (std::size_t i = 0; i < width; i += lanes) {
#pragma GCC unroll 16
    for (std::size_t lane = 0; lane < lanes; ++lane) to[i + lane] += factor * from[i + lane];
  }
}

float squared_length(const float* row, std::size_t width) {
  std::array<float, lanes> sums{};
  for (std::size_t i = 0; i < width; i += lanes) {
#pragma GCC unroll 16
    for (std::size_t lane = 0; lane < lanes; ++lane) sums[lane] += row[i + lane] * row[i + lane];
  }
  std::array<float, 4> quarters{};
  for (std::size_t i = 0; i < 4; ++i) quarters[i] = (sums[i] + sums[i + 4]) + (sums[i + 8] + sums[i + 12]);
  return (quarters[0] + quarters[1]) + (quarters[2] + quarters[3]);
}

}  // namespace

Relaxation::Relaxation(const CoverProblem& problem)
    : items_(problem.costs.size()),
      roles_(items_ + problem.sets.size() + problem.conflicts.size()),
      basic_(roles_.size() - items_),
      nonbasic_(items_),
      reduced_(problem.costs) {
  std::iota(nonbasic_.begin(), nonbasic_.end(), 0);
  std::iota(basic_.begin(), basic_.end(), items_);
  allocate();
  for (const Items& set : problem.sets) {
    for (const Item item : set) row(values_.size())[item] = 1;
    values_.push_back(-1);
  }
  for (const Items& conflict : problem.conflicts) {
    for (const Item item : conflict) row(values_.size())[item] = -1;
    values_.push_back(static_cast<double>(conflict.size()) - 1);
  }
}

void Relaxation::allocate() {
  width_ = (nonbasic_.size() + lanes - 1) / lanes * lanes;
  table_.resize(basic_.size() * width_);
}

// The item's variable then stands for its distance from the decided value.
void Relaxation::decide(Item item, bool taken) {
  roles_[item] = Role::Zero;
  const double value = taken ? 1 : 0;
  if (const auto found = std::find(basic_.begin(), basic_.end(), item); found != basic_.end()) {
    values_[found - basic_.begin()] -= value;
    return;
  }
  const std::size_t column = std::find(nonbasic_.begin(), nonbasic_.end(), item) - nonbasic_.begin();
  for (std::size_t i = 0; i < basic_.size(); ++i) values_[i] += value * std::exchange(row(i)[column], 0);
  cost_ += value * reduced_[column];
}

Relaxation Relaxation::compacted() const {
  Relaxation copy;
  copy.items_ = items_;
  copy.roles_ = roles_;
  copy.cost_ = cost_;
  std::vector<std::uint32_t> rows;
  std::vector<std::uint32_t> columns;
  for (std::uint32_t i = 0; i < basic_.size(); ++i) {
    if (roles_[basic_[i]] == Role::Dropped) continue;
    rows.push_back(i);
    copy.basic_.push_back(basic_[i]);
    copy.values_.push_back(values_[i]);
  }
  for (std::uint32_t j = 0; j < nonbasic_.size(); ++j) {
    if (roles_[nonbasic_[j]] == Role::Zero) continue;
    columns.push_back(j);
    copy.nonbasic_.push_back(nonbasic_[j]);
    copy.reduced_.push_back(reduced_[j]);
  }
  copy.allocate();
  for (std::size_t i = 0; i < rows.size(); ++i)
    std::transform(columns.begin(), columns.end(), copy.row(i),
                   [from = row(rows[i])](auto j) { return from[j]; });
  return copy;
}

void Relaxation::solve(double enough, std::size_t pivots, const Budget& budget) {
  std::vector<std::uint32_t> columns(nonbasic_.size());
  for (; pivots > 0 && cost_ <= enough; --pivots) {
    budget.check();
    const auto leaving = leaving_row();
    const auto entering = leaving ? entering_column(*leaving, columns) : std::nullopt;
    if (!entering) return;
    pivot(*leaving, *entering);
  }
}

// The steepest edge: the row that is furthest out of bounds for its length.
std::optional<std::size_t> Relaxation::leaving_row() const {
  std::optional<std::size_t> best;
  double steepest = 0;
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    const Role role = roles_[basic_[i]];
    const double excess = role == Role::Zero ? std::abs(values_[i]) : -values_[i];
    if (excess < tuning::feasibility_tolerance || role == Role::Dropped) continue;
    const double slope = excess * excess / (1 + squared_length(row(i), width_));
    if (slope <= steepest) continue;
    steepest = slope;
    best = i;
  }
  return best;
}

// Harris's ratio test: the largest pivot among the columns whose reduced cost is nearly the first to reach 0.
// `columns` is room to work in.
std::optional<std::size_t> Relaxation::entering_column(std::size_t leaving,
                                                       std::vector<std::uint32_t>& columns) const {
  const float sign = values_[leaving] < 0 ? 1 : -1;
  const float* const entries = row(leaving);
  std::size_t count = 0;
  for (std::uint32_t j = 0; j < nonbasic_.size(); ++j) {
    columns[count] = j;  // without a branch, which would be mispredicted half the time
    count += static_cast<std::size_t>(sign * entries[j] > tuning::smallest_pivot);
  }
  double step = std::numeric_limits<double>::max();
  for (const std::uint32_t j : std::span(columns).first(count))
    step = std::min(step, (std::abs(reduced_[j]) + 1e-6) / (sign * entries[j]));
  std::optional<std::size_t> best;
  for (const std::uint32_t j : std::span(columns).first(count)) {
    if (reduced_[j] <= step * sign * entries[j] && (!best || sign * entries[j] > sign * entries[*best]))
      best = j;
  }
  return best;
}

void Relaxation::pivot(std::size_t leaving, std::size_t entering) {
  float* const solved = row(leaving);
  const float inverse = 1 / solved[entering];
  solved[entering] = roles_[basic_[leaving]] == Role::Zero ? 0 : -1;
  for (std::size_t j = 0; j < width_; ++j) solved[j] *= -inverse;
  const double value = values_[leaving] *= -inverse;
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    if (i == leaving) continue;
    const float factor = std::exchange(row(i)[entering], 0);
    if (std::abs(factor) < 1e-7) continue;
    add_multiple(row(i), solved, factor, width_);
    values_[i] += factor * value;
  }
  const double factor = std::max(std::exchange(reduced_[entering], 0), 0.0);
  for (std::size_t j = 0; j < reduced_.size(); ++j) reduced_[j] += factor * solved[j];
  cost_ += factor * value;
  std::swap(basic_[leaving], nonbasic_[entering]);
}

std::vector<double> Relaxation::primals() const {
  std::vector<double> result(items_);
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    if (basic_[i] < items_) result[basic_[i]] = values_[i];
  }
  return result;
}

std::vector<double> Relaxation::duals() const {
  std::vector<double> result(roles_.size() - items_);
  for (std::size_t j = 0; j < nonbasic_.size(); ++j) {
    if (nonbasic_[j] >= items_ && reduced_[j] > 0) result[nonbasic_[j] - items_] = reduced_[j];
  }
  return result;
}

}  // namespace surmise::match
