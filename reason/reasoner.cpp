#include "reason/reasoner.hpp"

#include <mutex>

#include "logic/ranges.hpp"
#include "reason/roles/restrictions.hpp"
#include "reason/saturation/model_finder.hpp"
#include "reason/saturation/refuter.hpp"
#include "reason/strategy.hpp"
#include "reason/tableau/solver.hpp"
#include "reason/tuning.hpp"

namespace surmise {

using namespace reason;
using saturation::Refuter;

namespace {

// The tableau's way with many individuals pays unless chains make it drown.
bool has_a_crowd(const Source& source) {
  const auto is_transitivity = [](const Chain& chain) {
    return chain.axiom.is(Kind::TransitiveObjectProperty);
  };
  return ranges::all_of(source.box.chains, is_transitivity) &&
         ranges::count_if(source.axioms, is_about_individuals) >= tuning::assertions_of_a_crowd;
}

std::uint64_t with_lead(std::uint64_t steps, std::uint64_t most) {
  return steps < most / tuning::lead_of_the_finder ? tuning::lead_of_the_finder * steps : most;
}

struct Query {
  std::span<const Concept> concepts;
  const Budget& budget;
  std::uint64_t max_steps = 0;
  bool wants_model = false;
};

}  // namespace

class Reasoner::State {
 public:
  State(std::span<const Axiom> axioms, Options options, const Budget& budget)
      : source(std::make_shared<const Source>(axioms, budget)),
        is_crowded(has_a_crowd(*source)),
        patience(options.patience),
        tableau_(source),
        threads_(options.threads) {
    if (!is_crowded) refuter_.emplace(*source, threads_, budget);
  }

  Truth decide(const Query& query) {
    truth_ = Truth::Unknown;
    const auto& concepts = query.concepts;
    const bool is_decidable = ranges::all_of(concepts, is_countable);
    const bool skips = is_decidable && skips_saturation(query);
    if (!skips) {
      saturate(query);
      strategy_.note_saturation(truth_ != Truth::Unknown, has_two_way_flow());
    }
    if (truth_ == Truth::False) return truth_;
    if (!is_decidable) return truth_ = Truth::Unknown;
    const bool was_true = truth_ == Truth::True;
    if (!was_true || (query.wants_model && strategy_.leader() == Engine::Tableau)) search(query);
    if (truth_ == Truth::Unknown && (skips || was_true)) saturate(query);
    if (truth_ == Truth::True && ranges::any_of(concepts, [&](Concept one) { return misuses(one); }))
      truth_ = Truth::Unknown;
    return truth_;
  }

  Truth saturate(const Query& query) {
    truth_ = Truth::Unknown;
    return take(refuter(query.budget).solve(query.concepts, query.budget), query);
  }

  std::vector<std::optional<Terms>> classes_in_one_model(std::span<const Concept> names,
                                                         std::uint64_t max_steps, const Budget& budget) {
    const saturation::Saturation& known = refuter(budget).saturation();
    strategy_.note_saturation(false, has_two_way_flow());
    if (strategy_.leader() == Engine::Tableau && !known.may_drop_facts())
      return std::vector<std::optional<Terms>>(names.size());
    saturation::Atoms atoms;
    for (const Concept name : names)
      atoms.push_back(name == Term::thing() ? saturation::top : known.rules().find(name));
    return finder_.inhabit(known, atoms, max_steps, budget);
  }

  Truth holds(Concept expression) {
    if (truth_ != Truth::True) return Truth::Unknown;
    if (verdict) return holds_by_label(expression, *verdict, refuter_->saturation().rules());
    return is_countable(expression) && !misuses(expression) ? tableau_.holds(expression) : Truth::Unknown;
  }

  void forget_model() { truth_ = Truth::Unknown; }

  Terms classes() { return verdict ? verdict->classes : tableau_.classes(); }

  // In a crowd it is built once for all forks.
  Refuter& refuter(const Budget& budget) {
    if (refuter_) return *refuter_;
    const std::lock_guard lock(late_->mutex);
    const TermScope::Use use(source->scope);
    if (!late_->refuter) late_->refuter.emplace(*source, threads_, budget);
    late_->refuter->prepare({}, budget);
    return refuter_.emplace(*late_->refuter);
  }

  [[nodiscard]] std::uint64_t steps() const {
    return (refuter_ ? refuter_->query_steps() : 0) + finder_.query_steps() + tableau_.query_steps();
  }
  [[nodiscard]] std::uint64_t all_steps() const {
    return (refuter_ ? refuter_->saturation().steps() : 0) + finder_.all_steps() + tableau_.query_steps();
  }

  std::shared_ptr<const Source> source;
  bool is_crowded;
  std::uint64_t patience;
  std::optional<saturation::Verdict> verdict;  // none if the last one was the tableau's
  Terms core;

 private:
  struct Late {
    std::mutex mutex;
    std::optional<Refuter> refuter;
  };

  [[nodiscard]] Strategy::Spent spent() const { return {tableau_.query_steps(), finder_.all_steps()}; }
  [[nodiscard]] bool misuses(Concept expression) const {
    return static_cast<bool>(first_misused(expression, source->box.roles));
  }
  [[nodiscard]] bool has_two_way_flow() const {
    const saturation::Saturation& known = refuter_->saturation();
    return known.may_drop_facts() && (known.rules().rule_count() > tuning::rules_of_a_small_ontology ||
                                      known.steps() > tuning::steps_of_a_small_ontology);
  }

  // The tableau leaves irregular chains out, so with those its model is not enough.
  bool skips_saturation(const Query& query) {
    if (!refuter_) return true;
    std::uint64_t size = 0;
    for (const Concept part : query.concepts) size += part.size();
    const bool is_detour = strategy_.skips_saturation(size, spent());
    return refuter_->saturation().rules().inventory.compositions.empty() &&
           (is_detour || (query.wants_model && strategy_.leader() == Engine::Tableau));
  }

  Truth take(saturation::Verdict found, const Query& query) {
    core.clear();
    if (found.truth == Truth::False) {
      const TermSet used(found.sources.begin(), found.sources.end());
      ranges::copy_if(query.concepts, ranges::back_inserter(core),
                      [&](Concept one) { return used.contains(one); });
    }
    verdict = std::move(found);
    return truth_ = verdict->truth;
  }

  // The two engines take turns with ever more steps.
  void search(const Query& query) {
    truth_ = Truth::Unknown;
    const bool is_try = query.max_steps != 0 && query.max_steps <= tuning::largest_try;
    const std::uint64_t most = query.max_steps != 0 ? query.max_steps
                               : patience != 0      ? patience
                                                    : ~std::uint64_t{0};
    const bool tableau_leads = strategy_.leader() == Engine::Tableau;
    std::array<bool, 2> hopeful{true, query.max_steps == 0 || strategy_.asks_both_for_a_try()};
    for (unsigned turn = 0; hopeful[0] || hopeful[1]; ++turn) {
      const std::uint64_t steps = std::min(most, tableau::quota_of_turn(turn));
      const bool second_waits =
          (query.wants_model || !refuter_) && turn < tuning::turns_of_head_start && steps < most;
      for (const bool leads : {true, false}) {
        bool& has_hope = hopeful[leads ? 0 : 1];
        if (!has_hope || (!leads && hopeful[0] && second_waits)) continue;
        const std::uint64_t for_finder = leads ? with_lead(steps, most) : steps;
        has_hope =
            leads == tableau_leads ? ask_tableau(query, turn, steps) : ask_finder(query, for_finder, is_try);
        if (truth_ == Truth::Unknown) continue;
        if (!leads) strategy_.note_rescue(hopeful[0], spent());
        return;
      }
      if (steps == most) break;
    }
    strategy_.note_failure();
    if (query.max_steps == 0 && patience > tuning::least_patience)
      patience = std::max(tuning::least_patience, patience / 4);
  }

  // These two tell whether more steps could help.
  bool ask_tableau(const Query& query, unsigned turn, std::uint64_t steps) {
    if (refuter_) {
      const saturation::Saturation& known = refuter_->saturation();
      for (const saturation::Atom atom : required_classes(query.concepts, known.rules())) {
        if (known.graph().find(atom) != saturation::no_context)
          tableau_.start_from(known.rules().name(atom), [&](Concept) { return known.subsumers(atom); });
      }
    }
    if (strategy_.leader() == Engine::Finder) tableau_.use_modules_unless_ready();
    strategy_.note_tableau_query();
    truth_ = tableau_.solve(query.concepts, turn, steps, query.budget);
    verdict.reset();
    core.clear();
    if (truth_ == Truth::False) {
      for (const std::size_t position : tableau_.core()) core.push_back(query.concepts[position]);
    }
    return tableau_.ran_out_of_steps();
  }

  bool ask_finder(const Query& query, std::uint64_t steps, bool is_try) {
    if (is_try) steps = refuter_ ? strategy_.steps_for_a_try(steps) : 0;
    if (steps == 0) return false;
    if (!refuter(query.budget).prepare(query.concepts, query.budget))
      return saturate(query) == Truth::Unknown;
    const std::uint64_t start = finder_.all_steps();
    const std::uint64_t to_prepare = is_try ? steps : std::max(steps, tuning::steps_to_prepare_a_model);
    take(finder_.solve(refuter_->saturation(), query.concepts, steps, to_prepare, query.budget), query);
    if (is_try && truth_ != Truth::False) strategy_.note_vain_try(finder_.all_steps() - start);
    return verdict->out_of_steps;
  }

  std::optional<Refuter> refuter_;
  std::shared_ptr<Late> late_ = std::make_shared<Late>();
  saturation::ModelFinder finder_;
  tableau::Solver tableau_;
  Strategy strategy_;
  unsigned threads_;
  Truth truth_ = Truth::Unknown;
};

Reasoner::Reasoner(std::span<const Axiom> axioms, Options options, const Budget& budget)
    : state_(std::make_unique<State>(axioms, options, budget)) {}

Reasoner::Reasoner(std::unique_ptr<State> state) : state_(std::move(state)) {}
Reasoner::Reasoner(Reasoner&& other) noexcept = default;
Reasoner& Reasoner::operator=(Reasoner&& other) noexcept = default;
Reasoner::~Reasoner() = default;

Reasoner Reasoner::fork() const {
  auto copy = std::make_unique<State>(*state_);
  copy->forget_model();
  return Reasoner(std::move(copy));
}

void Reasoner::set_patience(std::uint64_t steps) {
  state_->patience = steps;
}

Truth Reasoner::satisfiable(std::span<const Concept> concepts, const Budget& budget,
                            std::uint64_t max_steps) {
  return state_->decide({concepts, budget, max_steps});
}

Truth Reasoner::find_model(std::span<const Concept> concepts, const Budget& budget, std::uint64_t max_steps) {
  return state_->decide({concepts, budget, max_steps, true});
}

std::vector<std::optional<Terms>> Reasoner::classes_in_one_model(std::span<const Concept> names,
                                                                 std::uint64_t max_steps,
                                                                 const Budget& budget) {
  return state_->classes_in_one_model(names, max_steps, budget);
}

bool Reasoner::plainly_refutes(std::span<const Concept> concepts, const Budget& budget) {
  return state_->saturate({concepts, budget}) == Truth::False;
}

Truth Reasoner::holds(Concept expression) {
  return state_->holds(expression);
}

Terms Reasoner::classes() {
  return state_->classes();
}

const Terms& Reasoner::core() const {
  return state_->core;
}

std::optional<Terms> Reasoner::grounds() const {
  if (!state_->verdict) return std::nullopt;
  const Source& source = *state_->source;
  Terms axioms = state_->verdict->sources;
  std::erase_if(axioms, [](Term one) { return !is_logical_axiom(one.kind()) || one == hub_axiom(); });
  const auto is_lemma = [&](Axiom one) { return ranges::binary_search(source.lemmas, one); };
  if (ranges::any_of(axioms, is_lemma)) return std::nullopt;
  axioms.insert(axioms.end(), source.box.axioms.begin(), source.box.axioms.end());
  sort_unique(axioms);
  return axioms;
}

const Terms& Reasoner::left_out() const {
  return state_->source->left_out;
}

const ModuleIndex& Reasoner::modules(const Budget& budget) const {
  return state_->source->modules(budget);
}

std::uint64_t Reasoner::steps() const {
  return state_->steps();
}

std::uint64_t Reasoner::all_steps() const {
  return state_->all_steps();
}

bool Reasoner::is_crowded() const {
  return state_->is_crowded;
}

saturation::Saturation& Reasoner::saturation(const Budget& budget) {
  Refuter& refuter = state_->refuter(budget);
  refuter.prepare({}, budget);
  return refuter.saturation();
}

}  // namespace surmise
