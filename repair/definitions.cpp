// Guesses definitions of the form "genus and differentia". Names are the main evidence: a class called
// "red wine" is likely to be defined by "wine" and "red".
#include <algorithm>

#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "repair/analogies.hpp"
#include "repair/proposals.hpp"
#include "repair/tuning.hpp"

namespace surmise {
namespace {

bool is_undefined(Concept type, const ToldIndex& told) {
  return type.is(Kind::Class) && told.definitions(type).empty();
}

class Definer {
 public:
  Definer(const Subject& subject, const ToldIndex& told, Wording& wording)
      : subject_(subject), told_(told), wording_(wording) {
    for (const Holder& holder : subject.holders) {
      if (holder.type.is(Kind::Class) && genera_.size() < tuning::most_genera) genera_.push_back(holder);
    }
    for (const Concept fact : subject.facts) {
      if (!fact.is(Kind::ObjectSomeValuesFrom)) continue;
      unsigned distance = 0;
      for (const Concept filler : told.ancestors(fact[1]))
        differentiae_.push_back({some(fact[0], filler), distance++});
    }
    sort_stably(differentiae_, [](Holder a, Holder b) { return a.distance < b.distance; });
    if (differentiae_.size() > tuning::most_genera) differentiae_.resize(tuning::most_genera);
  }

  // A primitive class takes in nothing that is not stated to be under it, whatever else it has in common.
  void define_as_stated(const Target& target, std::vector<Proposal>& out) const {
    const auto stated = told_.above(target.type);
    const auto is_met = [&](Concept part) { return !part.is(Kind::Class) || subject_.known.contains(part); };
    const auto is_named = [](Concept part) { return part.is(Kind::Class); };
    if (stated.size() < 2 || !ranges::all_of(stated, is_met) || ranges::all_of(stated, is_named)) return;
    out.push_back({tuning::odds_of_definition + tuning::for_all_that_is_stated - target.cost, target.type,
                   conjunction({stated.begin(), stated.end()}), true});
  }

  void define_from_subject(const Target& target, std::vector<Proposal>& out) {
    const Concept name = target.type;
    const bool is_unplaced = !told_.has_parent(name);
    std::vector<Proposal> guesses;
    for (const auto& [differentia, steps] : differentiae_) {
      if (!is_unplaced && !states(name, differentia) && wording_.recurring(differentia[1], name) == 0)
        continue;
      const double base = tuning::odds_of_definition - target.cost +
                          (is_unplaced ? tuning::for_defining_an_orphan : 0) +
                          of_part(name, differentia, steps) + of_property(differentia[0]);
      for (const auto& [genus, distance] : genera_) {
        // The subject's own class as the genus would put the target under the subject.
        if (distance == 0 || (!is_unplaced && !states(name, genus))) continue;
        const double likeness = wording_.making_up(std::array{genus, differentia[1]}, name);
        guesses.push_back({base + of_part(name, genus, distance) + tuning::for_making_up_the_name * likeness,
                           name, conjunction({genus, differentia}), true});
      }
    }
    keep_best(guesses, tuning::guesses_for_a_class);
    out.insert(out.end(), guesses.begin(), guesses.end());
  }

  // The condition with one of its parts, or with all, narrowed to what the name of the holder suggests.
  void define_from_condition(const Holder& holder, const Target& condition, std::vector<Proposal>& out) {
    const Concept name = holder.type;
    const Terms parts = conjuncts(condition.type);
    Terms all_narrowed;
    std::vector<Terms> variants;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      all_narrowed.push_back(narrowed(parts[i], name));
      variants.emplace_back(parts)[i] = all_narrowed.back();
    }
    variants.push_back(all_narrowed);
    for (const Terms& variant : variants) {
      if (variant == parts) continue;
      const double likeness = wording_.making_up(atoms_of(variant, Kind::Class), name);
      out.push_back({tuning::odds_of_definition - condition.cost +
                         tuning::per_step_up_to_a_part * holder.distance +
                         (told_.has_parent(name) ? 0 : tuning::for_defining_an_orphan) +
                         tuning::for_making_up_the_name * likeness,
                     name, conjunction(variant), true});
    }
  }

  // Most such guesses close no gap, which the check will show; `fits` spares it the plain failures.
  void define_by_analogy(Concept name, double cost, const Admissible& fits, std::vector<Proposal>& out) {
    const double base =
        tuning::odds_of_definition - cost + (told_.has_parent(name) ? 0 : tuning::for_defining_an_orphan);
    std::vector<Proposal> guesses;
    for (const auto& [definition, likeness, support] : analogies(name, told_, wording_)) {
      if (!fits(definition)) continue;
      guesses.push_back(
          {base + tuning::for_making_up_the_name * likeness + tuning::for_a_usual_property * (support - 1),
           name, definition, true});
    }
    keep_best(guesses, tuning::guesses_for_a_class);
    out.insert(out.end(), guesses.begin(), guesses.end());
  }

 private:
  [[nodiscard]] bool states(Concept name, Concept part) const {
    const auto stated = told_.above(name);
    return ranges::contains(stated, part);
  }

  [[nodiscard]] double of_part(Concept name, Concept part, unsigned distance) const {
    return tuning::per_step_up_to_a_part * distance + (states(name, part) ? tuning::for_a_stated_part : 0);
  }

  [[nodiscard]] double of_property(Role role) const {
    const auto conditions = told_.conditions_on(role);
    const auto is_definition = [](Concept condition) { return condition.is(Kind::ObjectIntersectionOf); };
    return ranges::any_of(conditions, is_definition) ? 0 : tuning::for_a_property_new_to_definitions;
  }

  Concept narrowed(Concept part, Concept name) {
    if (part.is(Kind::ObjectSomeValuesFrom) && part[1].is(Kind::Class))
      return some(part[0], narrowed(part[1], name));
    if (!part.is(Kind::Class)) return part;
    const auto [narrowest, fresh] = narrowest_.try_emplace(name);
    if (fresh) narrowest->second = namesakes_by_ancestor(name);
    const auto found = narrowest->second.find(part);
    const bool is_better =
        found != narrowest->second.end() && found->second.first > wording_.recurring(part, name);
    return is_better ? found->second.second : part;
  }

  // For each class, the one below it of whose name the most recurs in this name, and how much.
  TermMap<std::pair<double, Concept>> namesakes_by_ancestor(Concept name) {
    std::vector<std::pair<double, Concept>> namesakes;
    for (const auto& [other, likeness] : wording_.nearest(name, tuning::namesakes_to_define))
      namesakes.emplace_back(wording_.recurring(other, name), other);
    sort_stably(namesakes, [](const auto& a, const auto& b) { return a.first > b.first; });
    TermMap<std::pair<double, Concept>> best;
    for (const auto& namesake : namesakes) {
      for (Terms open{namesake.second}; !open.empty();) {
        const Concept next = open.back();
        open.pop_back();
        if (!next.is(Kind::Class) || !best.try_emplace(next, namesake).second) continue;
        open.insert(open.end(), told_.above(next).begin(), told_.above(next).end());
      }
    }
    return best;
  }

  const Subject& subject_;
  const ToldIndex& told_;
  Wording& wording_;
  std::vector<Holder> genera_, differentiae_;
  TermMap<TermMap<std::pair<double, Concept>>> narrowest_;
};

template <typename Item>
std::span<const Item> first(const std::vector<Item>& items, std::size_t count) {
  return std::span(items).first(std::min(count, items.size()));
}

// A holder's definition needs a part that is a target, and a target's a genus that the subject has.
void propose_analogies(const Gap& gap, const ToldIndex& told, Definer& definer, std::vector<Proposal>& out) {
  if (gap.targets.empty()) return;
  TermSet targets;
  for (const Target& target : gap.targets) targets.insert(target.type);
  const auto has_part_in = [](const TermSet& wanted) {
    return [&wanted](Concept definition) {
      const auto parts = definition.operands();
      return ranges::any_of(parts, [&](Concept part) { return wanted.contains(part); });
    };
  };
  for (const auto& [name, distance] : first(gap.subject.holders, tuning::most_analogies)) {
    if (is_undefined(name, told))
      definer.define_by_analogy(name, gap.targets[0].cost - tuning::per_step_up_to_a_part * distance,
                                has_part_in(targets), out);
  }
  for (const auto& [name, cost] : first(gap.targets, tuning::most_analogies)) {
    if (is_undefined(name, told)) definer.define_by_analogy(name, cost, has_part_in(gap.subject.known), out);
  }
}

}  // namespace

std::vector<Proposal> propose_definitions(const Gap& gap, const ToldIndex& told, Wording& wording,
                                          const Budget& budget) {
  std::vector<Proposal> proposals;
  Definer definer(gap.subject, told, wording);
  for (const Target& target : first(gap.targets, tuning::targets_to_define)) {
    budget.check();
    if (!is_undefined(target.type, told)) continue;
    definer.define_as_stated(target, proposals);
    definer.define_from_subject(target, proposals);
  }
  for (const Target& condition : first(gap.conditions, tuning::most_differentiae)) {
    for (const Holder& holder : first(gap.subject.holders, tuning::most_differentiae)) {
      budget.check_now();
      if (is_undefined(holder.type, told)) definer.define_from_condition(holder, condition, proposals);
    }
  }
  propose_analogies(gap, told, definer, proposals);
  return proposals;
}

}  // namespace surmise
