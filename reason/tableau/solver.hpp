// The tableau as the front uses it: built when it is first needed, once for a reasoner and all its forks, and
// on a module where the whole ontology is too much.
#pragma once

#include "reason/module.hpp"
#include "reason/source.hpp"
#include "reason/tableau/model.hpp"

namespace surmise::reason::tableau {

// The steps that a search gets in its first turn, and in each later one.
constexpr std::uint64_t quota_of_turn(unsigned turn) {
  return std::uint64_t{50'000} << std::min(2 * turn, 40U);
}

class Solver {
 public:
  // Classes that an earlier layer has shown to hold wherever one does.
  using Subsumers = std::function<Terms(Concept name)>;

  explicit Solver(std::shared_ptr<const Source> source);
  Solver(const Solver& other);
  Solver& operator=(const Solver&) = delete;
  ~Solver();

  // The model of the axioms alone may take the quotas of all turns up to this one, besides `max_steps`.
  Truth solve(std::span<const Concept> query, unsigned turn, std::uint64_t max_steps, const Budget& budget);
  // Before `solve`: the named classes that a class of the query is known to be under.
  void start_from(Concept name, const Subsumers& subsumers);
  // From here on each query gets the part of the ontology that it reaches, unless there is a model of the
  // whole.
  void use_modules_unless_ready() { uses_modules_ |= !tableau_; }

  // After Unknown: whether more steps could help.
  [[nodiscard]] bool ran_out_of_steps() const { return ran_out_; }
  [[nodiscard]] const std::vector<std::size_t>& core() const { return tableau_->core(); }
  Truth holds(Concept expression);
  Terms classes();
  [[nodiscard]] std::uint64_t query_steps() const { return query_steps_; }

 private:
  struct Shared;

  bool take_whole(unsigned turn, const Budget& budget);
  bool take_module(std::span<const Concept> query, unsigned turn, const Budget& budget);

  std::shared_ptr<Shared> shared_;
  std::unique_ptr<Tableau> tableau_;
  std::unique_ptr<Model> model_;
  std::vector<std::pair<Concept, Terms>> labels_;  // that the tableau has yet to learn
  TermSet labelled_;
  bool uses_modules_ = false;
  std::optional<TermSet> signature_;  // of the module that the tableau has
  unsigned base_turns_ = 0;           // that the module has had
  bool ran_out_ = false;
  std::uint64_t query_steps_ = 0;
};

}  // namespace surmise::reason::tableau
