// A class whose ⊥-module has neither a new inclusion nor a nominal keeps its model: the disjoint union of
// that and a model of everything is a model of everything. The other classes are found by going through the
// axioms backwards, from a name to the names that can bring it into a module.
#include "reason/coherence.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/literals.hpp"
#include "logic/ranges.hpp"
#include "reason/full_model.hpp"
#include "reason/saturation/assumptions.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

bool is_assertion_form(Concept body) {
  const Terms parts = disjuncts(body);
  return ranges::any_of(parts, denies_individual);
}

void collect_inclusions(Concept part, TermSet& seen, Terms& out) {
  if (!part.has(HasUniversalRole) || !seen.insert(part).second) return;
  if (part.is(Kind::ObjectAllValuesFrom) && part[0] == Term::universal_role() && !is_assertion_form(part[1]))
    out.push_back(subclass_of(Term::thing(), part[1]));
  for (const Term operand : part.operands()) collect_inclusions(operand, seen, out);
}

}  // namespace

// The classes that may be affected, made as they are asked for.
class Coherence::Suspects {
 public:
  Suspects(Coherence& owner, const Terms& axioms, const Budget& budget)
      : owner_(owner), index_(owner.index_.general(budget)), budget_(budget) {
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
      } else if (global_ < owner_.index_.global_axioms().size()) {
        blame(owner_.index_.global_axioms()[global_++]);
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
    const Terms& names = owner_.anchors(axiom, index_);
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

CoherenceIndex::CoherenceIndex(std::span<const Axiom> axioms) : axioms_(axioms) {
  for (const Axiom axiom : axioms) {
    if (!is_logical_axiom(axiom.kind()) || !ties_classes_to_individuals(axiom)) continue;
    // An assertion with the universal role may bear on any class.
    global_axioms_.push_back(is_about_individuals(axiom) ? subclass_of(Term::thing(), Term::nothing())
                                                         : axiom);
  }
  sort_unique(global_axioms_);
}

const ModuleIndex& CoherenceIndex::general(const Budget& budget) const {
  return general_.get([&] {
    Terms general;
    ranges::copy_if(axioms_, ranges::back_inserter(general), [](Axiom axiom) {
      return is_logical_axiom(axiom.kind()) && !is_about_individuals(axiom);
    });
    return ModuleIndex(std::move(general), budget);
  });
}

bool CoherenceIndex::has_full_model() const {
  return has_full_model_.get([&] { return ranges::all_of(axioms_, holds_in_full_model); });
}

Coherence::Coherence(const CoherenceIndex& index) : index_(index) {}
Coherence::Coherence(Coherence&& other) noexcept = default;
Coherence::~Coherence() = default;

// Few and rare names such that the axiom is local for any signature without them; none if there are none.
const Terms& Coherence::anchors(Axiom axiom, const ModuleIndex& general) {
  const auto [place, fresh] = anchors_.try_emplace(axiom);
  Terms& kept = place->second;
  if (!fresh || !is_local(axiom, {})) return kept;
  Terms names = names_in({&axiom, 1});
  std::erase_if(names, [](Term name) { return name.has(HasIndividual); });
  if (names.size() > tuning::most_names_to_sift) return kept = names;
  const auto spread = [&](Term name) {
    return std::pair(!name.is(Kind::Class), general.mentions(name).size());
  };
  sort_stably(names, [&](Term a, Term b) { return spread(a) > spread(b); });
  return kept = needed_for_locality(axiom, names, {});
}

EmptiedClasses Coherence::emptied_by(Concept statement, Reasoner& reasoner, const Budget& budget,
                                     std::size_t most_classes, std::uint64_t max_steps) {
  Terms inclusions;
  TermSet seen;
  collect_inclusions(statement, seen, inclusions);
  if (inclusions.empty() && index_.global_axioms().empty()) return {};
  if (index_.has_full_model() && holds_in_full_model(statement)) return {};
  EmptiedClasses found{.complete = false};
  if (failures_ < tuning::failures_of_a_batch) {
    Suspects suspects(*this, inclusions, budget);
    const std::uint64_t start = reasoner.all_steps();
    found = by_models(statement, suspects, reasoner, budget, most_classes, max_steps);
    found.steps = reasoner.all_steps() - start;
    const bool is_enough = found.complete || found.classes.size() == most_classes;
    failures_ = is_enough ? 0 : failures_ + 1;
    if (is_enough) return found;
  }
  Suspects suspects(*this, inclusions, budget);
  EmptiedClasses more = by_saturation(statement, suspects, reasoner, budget, most_classes, max_steps);
  found.steps += more.steps;
  for (const Concept name : more.classes) {
    if (found.classes.size() < most_classes && ranges::count(found.classes, name) == 0)
      found.classes.push_back(name);
  }
  found.complete = more.complete;
  return found;
}

// Whether each suspect has its context afterwards.
bool Coherence::saturate_suspects(Suspects& suspects, Terms& nearest, Reasoner& reasoner,
                                  const Budget& budget) {
  using namespace reason::saturation;
  if (!saturation_ && reasoner.is_crowded()) {
    const Terms& general = index_.general(budget).axioms();
    saturation_ = std::make_unique<Saturation>(general, reason::read_role_box(general, budget), 0, budget);
  }
  if (!saturation_) saturation_ = std::make_unique<Saturation>(reasoner.saturation(budget));
  const Rulebook& rules = saturation_->rules();
  for (Concept next; nearest.size() < tuning::suspects_worth_listing && (next = suspects.next());) {
    nearest.push_back(next);
    if (rules.find(next) != no_atom) saturation_->demand(rules.find(next));
  }
  saturation_->run(budget);
  if (nearest.size() < tuning::suspects_worth_listing) return true;
  // With that many, it is quicker to take all classes than to find the other suspects.
  for (; next_atom_ < rules.atom_count() && steps_for_classes_ < tuning::most_steps_for_classes;) {
    const std::uint64_t start = saturation_->steps();
    const ContextId end = saturation_->graph().size() + tuning::contexts_at_a_time;
    for (; next_atom_ < rules.atom_count() && saturation_->graph().size() < end; ++next_atom_) {
      if (rules.kind(next_atom_) == AtomKind::Class) saturation_->demand(next_atom_);
    }
    saturation_->run(budget);
    steps_for_classes_ += saturation_->steps() - start;
  }
  return next_atom_ == rules.atom_count();
}

EmptiedClasses Coherence::by_saturation(Concept statement, Suspects& suspects, Reasoner& reasoner,
                                        const Budget& budget, std::size_t most_classes,
                                        std::uint64_t max_steps) {
  using namespace reason::saturation;
  Terms nearest;
  const bool has_all = saturate_suspects(suspects, nearest, reasoner, budget);
  Saturation& saturation = *saturation_;
  const std::uint64_t start = saturation.steps();
  const Layer layer(saturation);
  Assumptions assumptions(saturation);
  assumptions.add({&statement, 1}, budget);
  Terms emptied;
  bool is_done = false;
  for (std::size_t seen = saturation.emptied().size(); !is_done && emptied.size() < most_classes;) {
    if (max_steps != 0 && (saturation.steps() - start) / tuning::steps_for_one_of_a_model > max_steps) break;
    is_done = saturation.run(budget, saturation.steps() + tuning::steps_to_confirm / 4);
    for (; seen < saturation.emptied().size(); ++seen) {
      const auto key = saturation.graph()[saturation.emptied()[seen]].key();
      if (key.size() == 1 && saturation.rules().kind(key[0]) == AtomKind::Class)
        emptied.push_back(saturation.rules().name(key[0]));
    }
  }
  const bool is_model = assumptions.cases.empty() && !saturation.has_doubts() &&
                        (!reasoner.is_crowded() || index_.global_axioms().empty());
  EmptiedClasses result{
      {}, is_done && has_all && is_model && emptied.size() <= most_classes, saturation.steps() - start};
  TermMap<std::size_t> closeness;
  for (std::size_t place = 0; place < nearest.size(); ++place)
    closeness[nearest[place]] = nearest.size() - place;
  sort_stably(emptied, [&](Concept a, Concept b) {
    return (closeness.contains(a) ? closeness.at(a) : 0) > (closeness.contains(b) ? closeness.at(b) : 0);
  });
  for (const Concept name : emptied) {
    if (result.classes.size() < most_classes &&
        reasoner.satisfiable({&name, 1}, budget, tuning::steps_to_confirm) != Truth::False)
      result.classes.push_back(name);
  }
  return result;
}

EmptiedClasses Coherence::by_models(Concept statement, Suspects& suspects, Reasoner& reasoner,
                                    const Budget& budget, std::size_t most_classes, std::uint64_t max_steps) {
  EmptiedClasses result;
  const std::uint64_t start = reasoner.all_steps();
  const auto satisfiable = [&](const Terms& query) {
    const std::uint64_t used = reasoner.all_steps() - start;
    if (max_steps != 0 && used >= max_steps) return Truth::Unknown;
    return reasoner.satisfiable(query, budget, max_steps == 0 ? 0 : max_steps - used);
  };
  Terms batch{statement};
  for (std::size_t size = tuning::first_suspects;;) {
    for (Concept next; batch.size() <= size && (next = suspects.next());) batch.push_back(somewhere(next));
    if (batch.size() == 1) return result;
    const Truth together = result.classes.size() < most_classes ? satisfiable(batch) : Truth::Unknown;
    if (together == Truth::True) {
      batch.resize(1);
      size = std::min(size * 2, tuning::most_suspects);
      continue;
    }
    // Nominals can keep classes from having members together that may each have one alone.
    const TermSet core(reasoner.core().begin(), reasoner.core().end());
    const auto in_core = [&](Concept witness) { return core.contains(witness); };
    const auto last = std::find_if(batch.rbegin(), batch.rend() - 1, in_core).base();
    result.complete &= together == Truth::False && last != batch.begin() + 1;
    if (together == Truth::Unknown || last == batch.begin() + 1) return result;
    const auto end = std::min(last, batch.begin() + 1 + tuning::first_suspects);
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
