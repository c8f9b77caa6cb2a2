#include "forget/resolution/new_edges.hpp"

#include "forget/tuning.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {

std::vector<ConditionalEdge> NewEdges::from(const Clause& rest, Individual source, Role role,
                                            Inferences& context) {
  Background& background = context.background();
  Terms asserted = background.targets(source, role);
  sort_unique(asserted);
  // A clause that has its full number can only use its own edges again. With few individuals the others are
  // offered anyway, since they may all turn out to say nothing new.
  Terms own_ends;
  const Terms own = conditions(rest);
  const bool is_full = own.size() == most_ && individuals_.size() > tuning::few_individuals;
  for (const Concept one : own) own_ends.insert(own_ends.end(), {ends_.at(one).first, ends_.at(one).second});
  sort_unique(own_ends);

  std::vector<ConditionalEdge> edges;
  for (const Role kept : background.roles().greatest_kept_below(role, role)) {
    const Role named = background.roles().by_name(kept);
    const bool is_inverse = named.is(Kind::ObjectInverseOf);
    has_refused = has_refused || is_full;
    for (const Individual target : is_full ? own_ends : individuals_) {
      if (ranges::binary_search(asserted, target)) continue;
      const auto [subject, object] = is_inverse ? std::pair(target, source) : std::pair(source, target);
      const Concept absent = only(is_inverse ? named[0] : named, negation(nominal(object)));
      edges.push_back({target, context.space().seen_from_home(absent, subject)});
      ends_[edges.back().condition] = {subject, object};
    }
  }
  return edges;
}

Terms NewEdges::conditions(const Clause& clause) const {
  Terms found;
  ranges::copy_if(clause.kept, ranges::back_inserter(found),
                  [&](Concept one) { return ends_.contains(one); });
  return found;
}

bool NewEdges::close_a_cycle(const Clause& clause, std::span<const Individual> linked, Edges& asserted) {
  TermMap<Individual> parents;
  // Whether they were apart.
  const auto join = [&](Individual first, Individual second) {
    for (Individual* one : {&first, &second}) {
      for (*one = asserted.component(*one); parents.contains(*one);) *one = parents.at(*one);
    }
    return first != second && parents.emplace(first, second).second;
  };
  for (const Individual other : linked) join(linked.front(), other);
  return !ranges::all_of(conditions(clause), [&](Concept one) { return std::apply(join, ends_.at(one)); });
}

}  // namespace surmise
