// Resolution on ontologies with chains, inverses or functional properties.
//
// Along an inverse, what a successor has comes back to its predecessor, and from there to all that the
// ontology defines by it. The exact result can then be far out of reach where the one without inverses takes
// no time. So paths get an allowance. Beyond it resolution starts again without them, and backward chaining
// adds the short explanations that it misses.
#include "forget/backward/supplement.hpp"
#include "forget/resolution/resolution.hpp"
#include "forget/tuning.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

bool has_paths(const Knowledge& knowledge, Concept observed) {
  return !knowledge.path_axioms().empty() || !knowledge.inverses().empty() || observed.has(HasInverse) ||
         ranges::any_of(knowledge.role_axioms(), [](Axiom axiom) {
           return axiom.has(HasInverse) || axiom.is(Kind::InverseObjectProperties) ||
                  axiom.is(Kind::TransitiveObjectProperty);
         });
}

class WithPaths final : public Forgetting {
 public:
  WithPaths(const Counterexample& counterexample, const Setting& setting, Strategy strategy)
      : counterexample_(counterexample), setting_(setting), strategy_(strategy) {
    with_.emplace(counterexample, setting, strategy, true);
  }

  bool advance(std::uint64_t quota) override {
    if (!without_ && !advance_with_paths(quota)) return false;
    if (without_) {
      if (!without_->advance(quota)) return false;
      choose(without_->result({}));
    }
    // The steps of a forgotten property do not add up in any result of resolution.
    const auto is_property = [](const auto& cost) { return cost.first.is(Kind::ObjectProperty); };
    if (without_ || ranges::any_of(effort().by_name, is_property))
      result_ = conjunction({result_, backward::supplement(result_, counterexample_, setting_)});
    return true;
  }

  std::vector<Consequence> consequences() override { return {{result_ ? result_ : Term::thing(), true}}; }
  Concept without_definers(Concept consequence) override { return consequence; }

  [[nodiscard]] Gaps gaps() const override {
    return without_ ? Gaps{.cycles = without_->gaps().cycles, .paths = true} : with_->gaps();
  }
  [[nodiscard]] Effort effort() const override { return (without_ ? without_ : with_)->effort(); }

 private:
  // False if it is to go on.
  bool advance_with_paths(std::uint64_t quota) {
    if (with_->advance(quota)) {
      result_ = with_->has_used_paths() ? result_within_allowance() : with_->result({});
      if (!with_->has_used_paths() || (result_ && result_.size() <= tuning::largest_with_paths)) return true;
    } else if (quota < tuning::work_with_paths || !with_->has_used_paths()) {
      return false;
    }
    if (setting_.derivation != nullptr) first_derivation_ = std::exchange(*setting_.derivation, {});
    without_.emplace(counterexample_, setting_, strategy_, false);
    if (!result_) with_.reset();
    return true;
  }

  // No term if it is too large.
  Concept result_within_allowance() {
    try {
      return with_->result({.visits = tuning::visits_with_paths, .size = tuning::most_with_paths});
    } catch (const LimitReached& reached) {
      if (reached.limit() != Limit::Size) throw;
      return {};
    }
  }

  void choose(Concept plain) {
    if (!result_ || plain.size() < result_.size() / tuning::gain_without_paths) {
      result_ = plain;
      return;
    }
    without_.reset();
    if (setting_.derivation != nullptr) *setting_.derivation = std::move(first_derivation_);
  }

  Counterexample counterexample_;
  Setting setting_;
  Strategy strategy_;
  std::optional<ResolutionMethod> with_, without_;
  Derivation first_derivation_;
  Concept result_;
};

std::unique_ptr<Forgetting> start(const Counterexample& counterexample, const Setting& setting,
                                  Strategy strategy) {
  if (has_paths(setting.knowledge, counterexample.type))
    return std::make_unique<WithPaths>(counterexample, setting, strategy);
  return std::make_unique<ResolutionMethod>(counterexample, setting, strategy, false);
}

}  // namespace

std::unique_ptr<Forgetting> forget_with_support(const Counterexample& counterexample,
                                                const Setting& setting) {
  return start(counterexample, setting, Strategy::Support);
}

std::unique_ptr<Forgetting> forget_by_saturation(const Counterexample& counterexample,
                                                 const Setting& setting) {
  return start(counterexample, setting, Strategy::Saturation);
}

}  // namespace surmise
