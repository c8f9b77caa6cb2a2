#include "calculus/agenda.hpp"

#include <algorithm>

namespace surmise {
namespace {

bool later(const Clause& a, const Clause& b) {
  if (a.selected() != b.selected()) return a.selected() < b.selected();
  if (a.open.size() != b.open.size()) return a.open.size() > b.open.size();
  if (a.open != b.open) return a.open < b.open;
  if (a.marks != b.marks) return a.marks > b.marks;
  return a.kept.size() > b.kept.size();
}

}  // namespace

void Agenda::push(Clause clause) {
  heap_.push_back(std::move(clause));
  std::push_heap(heap_.begin(), heap_.end(), later);
}

std::vector<Clause> Agenda::pop_variants() {
  std::vector<Clause> variants;
  do {
    std::pop_heap(heap_.begin(), heap_.end(), later);
    variants.push_back(std::move(heap_.back()));
    heap_.pop_back();
  } while (!heap_.empty() && heap_.front().open == variants.front().open &&
           heap_.front().marks == variants.front().marks);
  return variants;
}

}  // namespace surmise
