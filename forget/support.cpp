// The set-of-support strategy: only the counter-example's clauses start inferences.
#include "forget/forgetting.hpp"
#include "forget/saturation.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

class SetOfSupport : public Forgetting {
 public:
  SetOfSupport(const Counterexample& counterexample, const Setting& setting)
      : theory_(setting.knowledge, setting.forgotten, setting.budget, setting.assumed_edges),
        oracle_(&setting.reasoner, setting.budget),
        saturation_(theory_, oracle_, setting.budget) {
    const auto& [type, individual] = counterexample;
    theory_.observe(type);
    root_ = &saturation_.add_root(
        {individual ? Element::Observed : Element::Fresh, type, Term::thing(), individual});
    if (individual && type.is(Kind::ObjectSomeValuesFrom) && is_restriction(type) &&
        type[1].is(Kind::ObjectOneOf)) {
      root_->assume_edge(type[0], type[1][0]);
    } else {
      root_->assume(type, individual, true);
    }
  }

  bool advance(std::uint64_t quota) override { return saturation_.advance(quota); }

  Concept result() override {
    if (!saturation_.is_exact()) throw LimitReached(Limit::Size);
    return saturation_.result(*root_);
  }

  Concept sketch() override { return saturation_.sketch(*root_); }

  [[nodiscard]] Effort effort() const override {
    return {saturation_.inferences(), saturation_.context_count(), oracle_.questions(), saturation_.costs()};
  }

 private:
  Theory theory_;
  Oracle oracle_;
  Saturation saturation_;
  Context* root_;
};

}  // namespace

std::unique_ptr<Forgetting> forget_with_support(const Counterexample& counterexample,
                                                const Setting& setting) {
  return std::make_unique<SetOfSupport>(counterexample, setting);
}

}  // namespace surmise
