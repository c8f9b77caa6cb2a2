// The explanations of all goals by growing size, so that work can stop at any time and say how far it has
// got.
#pragma once

#include "abduce/steps.hpp"

namespace surmise {

namespace backward {
class Search;
}

class ShortestFirst {
 public:
  // The reasoner and the budget must outlive this.
  ShortestFirst(const OpenQuestion& open, Reasoner& reasoner, const Budget& budget);
  ~ShortestFirst();

  // These come first. `exact` is the goal's exact hypothesis and `known` its alternatives, if there are any.
  void add_goal(const Goal& goal, Concept exact = {}, const Alternatives& known = {});

  // Goes on to the next size. False if there is none, or its hypothesis is too large to write out. After
  // LimitReached the results stand, but it cannot go on.
  // `on_news` is called after each alternative that is confirmed.
  bool advance(const std::function<void()>& on_news = [] {});

  // The size that all goals have reached, or 0.
  [[nodiscard]] unsigned size() const { return size_; }
  // By goal: a hypothesis that covers the explanations of that size.
  [[nodiscard]] Terms hypotheses() const;
  // By goal: short alternatives that the reasoner has found sound and consistent.
  [[nodiscard]] std::vector<Alternatives> confirmed() const;

 private:
  struct Part {
    Goal goal;
    std::unique_ptr<backward::Search> search;
    Concept hypothesis;
    bool is_exact = false;
    Terms offered;
    TermSet tried;
    Alternatives confirmed;
  };

  void confirm(Part& part, const std::function<void()>& on_news);

  const OpenQuestion& open_;
  Prover prover_;
  std::vector<Part> parts_;
  unsigned size_ = 0;
};

// Calls `take` with the consistent and wanted combinations of the factors, best first, until it returns
// false.
void take_combinations(const std::vector<Alternatives>& factors, const OpenQuestion& open, Prover& prover,
                       const std::function<bool(Candidate)>& take);

}  // namespace surmise
