// A class whose ⊥-module has neither a new inclusion nor a nominal keeps its model: the disjoint union of
// that and a model of everything is a model of everything. The other classes are found by going through the
// axioms backwards, from a name to the names that can bring it into a module.
#include "reason/coherence.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/literals.hpp"

namespace surmise {
namespace {

constexpr std::size_t first_batch = 8;
constexpr std::size_t largest_batch = 512;

bool is_assertion_form(Concept body) {
  const Terms parts = disjuncts(body);
  return std::any_of(parts.begin(), parts.end(), denies_individual);
}

void collect_inclusions(Concept part, TermSet& seen, Terms& out) {
  if (!part.has(HasUniversalRole) || !seen.insert(part).second) return;
  if (part.is(Kind::ObjectAllValuesFrom) && part[0] == Term::universal_role() && !is_assertion_form(part[1]))
    out.push_back(subclass_of(Term::thing(), part[1]));
  for (const Term operand : part.operands()) collect_inclusions(operand, seen, out);
}

bool is_about_individuals(Axiom axiom) {
  return is_assertion(axiom) || axiom.is(Kind::DataPropertyAssertion) ||
         axiom.is(Kind::NegativeDataPropertyAssertion);
}

}  // namespace

// The classes that may be affected, made as they are asked for.
class Coherence::Suspects {
 public:
  Suspects(Coherence& owner, const Terms& axioms, const Budget& budget)
      : owner_(owner), index_(owner.index(budget)), budget_(budget) {
    for (const Axiom axiom : axioms) blame(axiom);
    mentioned_ = names_in(axioms);
  }

  // No term when there are no more.
  Concept next() {
    while (true) {
      while (given_ < names_.size()) {
        if (names_[given_++].is(Kind::Class)) return names_[given_ - 1];
      }
      if (followed_ < names_.size()) {
        for (const std::uint32_t position : index_.mentions(names_[followed_++]))
          blame(index_.axioms()[position]);
      } else if (global_ < owner_.global_axioms_.size()) {
        blame(owner_.global_axioms_[global_++]);
      } else if (everything_ && listed_ == 0) {
        add(mentioned_);
        ++listed_;
      } else if (everything_ && listed_ <= index_.axioms().size()) {
        add(names_in({&index_.axioms()[listed_++ - 1], 1}));
        followed_ = names_.size();
      } else {
        return {};
      }
    }
  }

 private:
  void add(const Terms& names) {
    for (const Term name : names) {
      if (seen_.insert(name).second) names_.push_back(name);
    }
  }

  void blame(Axiom axiom) {
    budget_.check();
    if (axiom.is(Kind::SubClassOf) && axiom[0].is(Kind::Class)) return add({axiom[0]});
    const Terms& names = owner_.anchors(axiom);
    if (names.empty() && !is_local(axiom, {})) everything_ = true;
    add(names);
  }

  Coherence& owner_;
  const ModuleIndex& index_;
  const Budget& budget_;
  Terms mentioned_, names_;
  TermSet seen_;
  std::size_t given_ = 0, followed_ = 0, global_ = 0, listed_ = 0;
  bool everything_ = false;
};

Coherence::Coherence(std::span<const Axiom> axioms) : axioms_(axioms) {
  for (const Axiom axiom : axioms) {
    if (!is_logical_axiom(axiom.kind()) || !axiom.has(HasIndividual | HasUniversalRole)) continue;
    if (!is_about_individuals(axiom)) {
      global_axioms_.push_back(axiom);
    } else if (axiom.has(HasUniversalRole)) {
      global_axioms_.push_back(subclass_of(Term::thing(), Term::nothing()));  // it may bear on any class
    }
  }
  sort_unique(global_axioms_);
}

const ModuleIndex& Coherence::index(const Budget& budget) {
  if (!index_) {
    Terms general;
    std::copy_if(axioms_.begin(), axioms_.end(), std::back_inserter(general),
                 [](Axiom axiom) { return is_logical_axiom(axiom.kind()) && !is_about_individuals(axiom); });
    index_.emplace(std::move(general), budget);
  }
  return *index_;
}

// Few and rare names such that the axiom is local for any signature without them; none if there are none.
const Terms& Coherence::anchors(Axiom axiom) {
  constexpr std::size_t most_to_sift = 64;
  const auto [place, fresh] = anchors_.try_emplace(axiom);
  Terms& kept = place->second;
  TermSet others;
  if (!fresh || !is_local(axiom, others)) return kept;
  Terms names = names_in({&axiom, 1});
  std::erase_if(names, [](Term name) { return name.has(HasIndividual); });
  if (names.size() > most_to_sift) return kept = names;
  const auto spread = [&](Term name) {
    return std::pair(!name.is(Kind::Class), index_->mentions(name).size());
  };
  std::stable_sort(names.begin(), names.end(), [&](Term a, Term b) { return spread(a) > spread(b); });
  for (const Term name : names) {
    others.insert(name);
    if (is_local(axiom, others)) continue;
    others.erase(name);
    kept.push_back(name);
  }
  return kept;
}

EmptiedClasses Coherence::emptied_by(Concept statement, Reasoner& reasoner, const Budget& budget,
                                     std::size_t most_classes, std::uint64_t max_steps) {
  EmptiedClasses result;
  Terms inclusions;
  TermSet seen;
  collect_inclusions(statement, seen, inclusions);
  if (inclusions.empty() && global_axioms_.empty()) return result;

  const std::uint64_t start = reasoner.steps();
  const auto satisfiable = [&](const Terms& query) {
    const std::uint64_t used = reasoner.steps() - start;
    if (max_steps != 0 && used >= max_steps) return Truth::Unknown;
    return reasoner.satisfiable(query, budget, max_steps == 0 ? 0 : max_steps - used);
  };
  Suspects suspects(*this, inclusions, budget);
  Terms batch{statement};
  for (std::size_t size = first_batch;;) {
    for (Concept next; batch.size() <= size && (next = suspects.next());) batch.push_back(somewhere(next));
    if (batch.size() == 1) return result;
    const Truth together = result.classes.size() < most_classes ? satisfiable(batch) : Truth::Unknown;
    if (together == Truth::True) {
      batch.resize(1);
      size = std::min(size * 2, largest_batch);
      continue;
    }
    // Nominals can keep classes from having members together that may each have one alone.
    const TermSet core(reasoner.core().begin(), reasoner.core().end());
    const auto in_core = [&](Concept witness) { return core.contains(witness); };
    const auto last = std::find_if(batch.rbegin(), batch.rend() - 1, in_core).base();
    result.complete &= together == Truth::False && last != batch.begin() + 1;
    if (together == Truth::Unknown || last == batch.begin() + 1) return result;
    const auto end = std::min(last, batch.begin() + 1 + first_batch);
    for (auto witness = batch.begin() + 1; witness != end && result.classes.size() < most_classes;
         ++witness) {
      const Truth now = satisfiable({statement, *witness});
      const Truth before = now == Truth::False ? satisfiable({*witness}) : Truth::False;
      if (before == Truth::True) result.classes.push_back((*witness)[1]);
      result.complete &= now != Truth::Unknown && before != Truth::Unknown &&
                         (result.classes.size() < most_classes || witness + 1 == end);
    }
    batch.erase(batch.begin() + 1, end);
  }
}

}  // namespace surmise
