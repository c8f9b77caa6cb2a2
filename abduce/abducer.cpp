#include "abduce/abducer.hpp"

#include <algorithm>

#include "abduce/pipeline.hpp"
#include "abduce/status.hpp"
#include "abduce/stopwatch.hpp"
#include "logic/error.hpp"
#include "logic/parallel.hpp"
#include "logic/scan.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

// Salvage starts this share of the time limit early, and may overrun it by the grace.
constexpr double share_for_salvage = 0.03;
constexpr double grace_seconds = 0.2;

// Some axioms with what is built from them on first use.
struct Part {
  Terms axioms;
  Scope scope;
  std::optional<Knowledge> knowledge;
  std::optional<Coherence> coherence;
  std::optional<Reasoner> reasoner;  // has checked consistency, and is only ever forked

  Part(const Terms& all, Use most, const Budget& budget) {
    scan(all, budget, [&](Axiom axiom) {
      const Use use = use_of(axiom);
      if (use > most) return scope.unused.push_back(axiom);
      axioms.push_back(axiom);
      scope.opaque_data = scope.opaque_data || (use == Use::InPart && axiom.has(HasData));
      if (use == Use::InPart) scope.in_part.push_back(axiom);
      if (use == Use::None) scope.checking_only.push_back(axiom);
    });
    scope.forgetting = axioms.size() - scope.in_part.size() - scope.checking_only.size();
  }

  // Forgetting cannot do without a verdict on what it uses itself, so giving up would gain nothing there.
  [[nodiscard]] std::uint64_t patience_for(const Question& question) const {
    return question.patience.value_or(scope.forgetting < axioms.size() ? usual_patience : 0);
  }

  void prepare(const Question& question, const Budget& budget) {
    if (knowledge && reasoner) return;
    parallel_for(2, question.threads, [&](std::size_t job) {
      if (job == 1 && !knowledge) {
        coherence.emplace(axioms);
        knowledge.emplace(axioms, budget);
      }
      if (job == 0 && !reasoner) {
        Reasoner fresh(axioms, {patience_for(question), question.threads}, budget);
        fresh.satisfiable({}, budget);
        note_left_out(fresh.left_out());
        reasoner = std::move(fresh);
      }
    });
  }

  void note_left_out(const Terms& left_out) {
    const TermSet lost(left_out.begin(), left_out.end());
    std::erase_if(scope.checking_only,
                  [&](Axiom axiom) { return lost.contains(axiom) && (scope.unused.push_back(axiom), true); });
  }
};

// Nothing over the kept names can say that the steps along a forgotten transitive property add up.
Scope scope_for(const Part& part, const Question& question) {
  Scope scope = part.scope;
  if (!part.knowledge) return scope;
  for (const Axiom axiom : part.knowledge->role_axioms()) {
    if (!axiom.is(Kind::TransitiveObjectProperty) ||
        std::find(question.forgotten.begin(), question.forgotten.end(), axiom[0]) == question.forgotten.end())
      continue;
    scope.in_part.push_back(axiom);
    --scope.forgetting;
  }
  return scope;
}

}  // namespace

struct Abducer::State {
  Terms axioms;
  Logic logic;
  std::optional<Part> whole;
  std::optional<Reasoner> warm;  // has decided the last status
  Answer answer;
  std::optional<Pipeline> pipeline;  // freed at the next question, so that freeing it delays no answer

  void answer_to(const Question& question, const Budget& budget) {
    if (!whole) {
      sort_unique(axioms);
      whole.emplace(axioms, logic == Logic::Alc ? Use::Alc : Use::None, budget);
    }
    answer.scope = whole->scope;
    {
      const Stopwatch stopwatch(answer, "index");
      whole->prepare(question, budget);
    }
    answer.scope = scope_for(*whole, question);
    Reasoner& reasoner = warm.emplace(whole->reasoner->fork());
    reasoner.set_patience(whole->patience_for(question));
    {
      const Stopwatch stopwatch(answer, "status");
      if (const auto status = decided_status(question.observation, reasoner, answer.scope, budget)) {
        answer.status = *status;
        return;
      }
    }
    pipeline.emplace(*whole->knowledge, *whole->coherence, reasoner.fork(), question, budget, answer).run();
  }
};

Abducer::Abducer(Terms axioms, Logic logic) : state_(new State{std::move(axioms), logic}) {}
Abducer::Abducer(Abducer&& other) noexcept = default;
Abducer& Abducer::operator=(Abducer&& other) noexcept = default;
Abducer::~Abducer() = default;

std::span<const Axiom> Abducer::axioms() const {
  return state_->whole->axioms;
}

std::optional<Reasoner> Abducer::fork_reasoner() const {
  return state_->warm ? std::optional(state_->warm->fork()) : std::nullopt;
}

Coherence& Abducer::coherence() {
  return *state_->whole->coherence;
}

Answer Abducer::abduce(const Question& question, const Budget& budget) {
  for (const Axiom axiom : question.observation) {
    require_observable(axiom);
    if (state_->logic == Logic::Alc && use_of(axiom) != Use::Alc) {
      throw InputError("the logic is restricted to ALC, and this observation is outside it: " +
                       functional(axiom));
    }
  }
  Answer& answer = state_->answer = {};
  state_->pipeline.reset();
  state_->warm.reset();
  try {
    state_->answer_to(question, budget.share(1 - share_for_salvage));
  } catch (const LimitReached& reached) {
    answer.status = Status::Limit;
    answer.limit = reached.limit();
    const double left = reached.limit() == Limit::Time ? budget.seconds_left().value_or(0) : 0;
    if (state_->pipeline) state_->pipeline->salvage(Budget::grace(left + grace_seconds));
  }
  return std::move(answer);
}

}  // namespace surmise
