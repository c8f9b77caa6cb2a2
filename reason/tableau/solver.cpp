#include "reason/tableau/solver.hpp"

#include <mutex>

#include "logic/axioms.hpp"
#include "logic/lists.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::tableau {
namespace {

std::unique_ptr<Tableau> build(std::span<const Axiom> axioms, const RoleBox& box, const Budget& budget) {
  Theory theory = compile_theory(axioms, box, budget);
  return std::make_unique<Tableau>(std::move(theory.rules), theory.edges, budget);
}

std::uint64_t base_quota(unsigned turn, std::span<const Axiom> axioms) {
  return quota_of_turn(turn) +
         tuning::base_steps_per_assertion * std::count_if(axioms.begin(), axioms.end(), is_assertion);
}

}  // namespace

struct Solver::Shared {
  const std::shared_ptr<const Source> source;
  const Terms& axioms = source->axioms;

  std::mutex mutex;  // guards what follows
  std::unique_ptr<Tableau> whole;
  unsigned turns = 0;  // that it has had to find its base
  bool is_ready = false;
};

Solver::Solver(std::shared_ptr<const Source> source) : shared_(new Shared{std::move(source)}) {}

Solver::Solver(const Solver& other)
    : shared_(other.shared_),
      labels_(other.labels_),
      labelled_(other.labelled_),
      uses_modules_(other.uses_modules_),
      signature_(other.signature_),
      base_turns_(other.base_turns_),
      query_steps_(other.query_steps_) {
  if (!other.tableau_) return;
  // What the queries have compiled is not shared, so after large ones a copy starts from the axioms' model.
  const bool is_bloated =
      !signature_ &&
      other.tableau_->concepts().size() > shared_->whole->concepts().size() + tuning::concepts_worth_copying;
  tableau_ = std::make_unique<Tableau>(is_bloated ? *shared_->whole : *other.tableau_);
  if (is_bloated) labelled_.clear();
}

Solver::~Solver() = default;

// What another fork has found in a later turn does not count, or the answer would depend on the threads.
bool Solver::take_whole(unsigned turn, const Budget& budget) {
  if (tableau_ && !signature_) return true;
  Shared& shared = *shared_;
  const std::lock_guard lock(shared.mutex);
  const TermScope::Use use(shared.source->scope);
  if (!shared.whole) shared.whole = build(shared.axioms, shared.source->box, budget);
  for (; !shared.is_ready && shared.turns <= turn; ++shared.turns)
    shared.is_ready = shared.whole->prepare(budget, base_quota(shared.turns, shared.axioms));
  if (!shared.is_ready || shared.turns > turn + 1) return false;
  tableau_ = std::make_unique<Tableau>(*shared.whole);
  signature_.reset();
  return true;
}

// A model of a module is one of the ontology, with all other names empty.
bool Solver::take_module(std::span<const Concept> query, unsigned turn, const Budget& budget) {
  const Terms names = names_in(query);
  if (!signature_ ||
      !std::all_of(names.begin(), names.end(), [&](Term one) { return signature_->contains(one); })) {
    const Terms module = shared_->source->modules(budget).module(names, budget);
    const Terms all = names_in(joined(module, names));
    tableau_ = build(module, read_role_box(module, budget), budget);
    signature_.emplace(all.begin(), all.end());
    labelled_.clear();
    base_turns_ = 0;
    query_steps_ += tuning::steps_to_compile_an_axiom * module.size();
  }
  for (; base_turns_ <= turn; ++base_turns_) {
    if (tableau_->prepare(budget, quota_of_turn(base_turns_))) return true;
    query_steps_ += quota_of_turn(base_turns_);
  }
  return false;
}

void Solver::start_from(Concept name, const Subsumers& subsumers) {
  if (labelled_.insert(name).second) labels_.emplace_back(name, subsumers(name));
}

Truth Solver::solve(std::span<const Concept> query, unsigned turn, std::uint64_t max_steps,
                    const Budget& budget) {
  model_.reset();
  ran_out_ = true;
  if (!(uses_modules_ ? take_module(query, turn, budget) : take_whole(turn, budget))) return Truth::Unknown;
  for (const auto& [name, subsumers] : std::exchange(labels_, {})) tableau_->learn_subsumers(name, subsumers);
  Codes codes;
  for (const Concept part : query) {
    budget.check();
    codes.push_back(tableau_->concepts().compile(part));
  }
  const std::uint64_t start = tableau_->steps();
  const Truth result = tableau_->solve(codes, budget, max_steps);
  query_steps_ += tableau_->steps() - start;
  ran_out_ = tableau_->steps() - start >= max_steps;
  return result;
}

Truth Solver::holds(Concept expression) {
  if (!model_) model_ = std::make_unique<Model>(*tableau_);
  return model_->holds(tableau_->concepts().compile(expression));
}

Terms Solver::classes() {
  if (!model_) model_ = std::make_unique<Model>(*tableau_);
  return model_->classes();
}

}  // namespace surmise::reason::tableau
