// The two strategies of resolution. With a set of support only the counter-example's clauses start
// inferences; in saturation all clauses do.
#include "forget/ackermann/clause_set.hpp"
#include "forget/forgetting.hpp"
#include "forget/resolution/saturation.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

class Resolution : public Forgetting {
 public:
  Resolution(const Counterexample& counterexample, const Setting& setting, bool whole_ontology)
      : theory_(setting.knowledge, setting.forgotten, setting.budget, setting.assumed_edges),
        prover_(setting.reasoner, setting.budget),
        saturation_(theory_, &prover_, setting.budget, setting.derivation) {
    const auto& [type, individual] = counterexample;
    theory_.observe(type);
    // The key is what all clauses of the context may rely on, and the ontology's own may rely on nothing.
    root_ = &saturation_.add_root({individual ? Element::Observed : Element::Fresh,
                                   whole_ontology ? Term::thing() : type, Term::thing(), individual});
    if (whole_ontology) assume_ontology(setting, static_cast<bool>(individual));
    if (individual && type.is(Kind::ObjectSomeValuesFrom) && is_restriction(type) &&
        type[1].is(Kind::ObjectOneOf)) {
      root_->assume_edge(type[0], type[1][0]);
    } else {
      root_->assume(type, individual, Annotation);
    }
  }

  bool advance(std::uint64_t quota) override { return saturation_.advance(quota); }

  std::vector<Consequence> consequences() override { return root_->consequences(); }

  Concept without_definers(Concept consequence) override {
    assert(root_->is_idle());
    if (!saturation_.is_exact()) throw LimitReached(Limit::Size);
    return eliminate_definers(consequence, saturation_.bodies(), &prover_, prover_.budget());
  }

  Concept shortened(Concept consequence) override { return shorten(consequence, saturation_.bodies()); }

  [[nodiscard]] Effort effort() const override {
    const Meter& meter = saturation_.meter();
    return {meter.inferences(), saturation_.context_count(), prover_.checks(), meter.costs()};
  }

 private:
  // An unnamed counter-example is a new element, which the assertions cannot reach.
  void assume_ontology(const Setting& setting, bool with_assertions) {
    Terms axioms;
    for (const Term name : setting.forgotten.names()) {
      const auto mentioning = setting.knowledge.mentioning(name);
      axioms.insert(axioms.end(), mentioning.begin(), mentioning.end());
    }
    sort_unique(axioms);
    Terms terminology;
    for (const Axiom axiom : axioms) {
      if (axiom.is(Kind::ClassAssertion)) continue;
      for (const Concept clause : open_clauses_of(axiom, setting.forgotten)) terminology.push_back(clause);
    }
    root_->assume_terminology(terminology, 0);
    for (const Axiom axiom : axioms) {
      if (with_assertions && axiom.is(Kind::ClassAssertion)) root_->assume(nnf(axiom[0]), axiom[1], 0);
    }
  }

  Theory theory_;
  Prover prover_;
  Saturation saturation_;
  Context* root_;
};

}  // namespace

std::unique_ptr<Forgetting> forget_with_support(const Counterexample& counterexample,
                                                const Setting& setting) {
  return std::make_unique<Resolution>(counterexample, setting, false);
}

std::unique_ptr<Forgetting> forget_by_saturation(const Counterexample& counterexample,
                                                 const Setting& setting) {
  return std::make_unique<Resolution>(counterexample, setting, true);
}

}  // namespace surmise
