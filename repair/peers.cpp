#include "repair/peers.hpp"

#include <charconv>

#include "logic/concepts.hpp"
#include "repair/tuning.hpp"

namespace surmise {
namespace {

// Independent pieces of evidence add up towards 1.
void support(TermMap<double>& evidence, Concept type, double strength) {
  double& sum = evidence[type];
  sum += (1 - sum) * strength;
}

void support_as_peer(TermMap<double>& evidence, Concept peer, double strength, const ToldIndex& told) {
  for (const Concept stated : told.above(peer)) support(evidence, stated, strength);
}

void support_as_peers(TermMap<double>& evidence, std::span<const Concept> group, const ToldIndex& told) {
  if (group.size() > tuning::largest_group) return;
  for (const Concept peer : group)
    support_as_peer(evidence, peer, 1 / static_cast<double>(group.size() + 1), told);
}

// Hierarchies run in parallel: what is part of a finger is often under what is part of a digit.
void support_parallels(TermMap<double>& evidence, Concept restriction, const ToldIndex& told) {
  Terms fillers{restriction[1]};
  for (const Concept parent : told.above(restriction[1])) {
    if (parent.is(Kind::Class)) fillers.push_back(parent);
  }
  for (const Role role : told.super_roles(restriction[0])) {
    for (const Concept filler : fillers) {
      const auto group = told.below(some(role, filler));
      if (group.size() > tuning::largest_group) continue;
      for (const Concept other : group) support(evidence, other, 0.8 / static_cast<double>(group.size()));
    }
  }
}

TermMap<double> by_structure(Concept name, const ToldIndex& told) {
  TermMap<double> evidence;
  for (const Concept stated : told.above(name)) {
    support_as_peers(evidence, told.below(stated), told);
    if (stated.is(Kind::ObjectSomeValuesFrom)) support_parallels(evidence, stated, told);
  }
  const Terms rivals = told.disjoint_from(name);
  support_as_peers(evidence, rivals, told);
  support_as_peers(evidence, rivals, told);  // twice, as hardly any but siblings are declared disjoint
  Terms other_parents;
  for (const Concept child : told.below(name)) {
    for (const Concept parent : told.above(child)) {
      if (parent != name && parent.is(Kind::Class)) other_parents.push_back(parent);
    }
  }
  support_as_peers(evidence, other_parents, told);
  return evidence;
}

// The class whose IRI ends in a number that is greater by `offset`, if there is one.
Concept numbered_next_to(Concept name, int offset) {
  constexpr std::size_t most_digits = 9;
  const std::string_view iri = name.text();
  const std::size_t digits = std::min(iri.size() - (iri.find_last_not_of("0123456789") + 1), most_digits);
  int value = 0;
  std::from_chars(iri.data() + iri.size() - digits, iri.data() + iri.size(), value);
  const std::string other = std::to_string(value + offset);
  if (value + offset < 0 || other.size() > digits) return {};
  return Term::find(Kind::Class, std::string(iri.substr(0, iri.size() - digits)) +
                                     std::string(digits - other.size(), '0') + other);
}

}  // namespace

PeerEvidence consult_peers(Concept name, const ToldIndex& told, Wording& wording) {
  PeerEvidence evidence{.by_structure = by_structure(name, told)};
  if (!name.is(Kind::Class)) return evidence;
  for (const auto& [peer, likeness] : wording.nearest(name, tuning::peers_by_name)) {
    // A class whose whole name recurs in this one is its parent rather than its sibling.
    const bool is_wider = wording.recurring(peer, name) >= wording.recurring(peer, peer);
    if (!is_wider) support_as_peer(evidence.by_name, peer, likeness * likeness, told);
  }
  for (int offset = -tuning::farthest_number; offset <= tuning::farthest_number; ++offset) {
    const Concept peer = offset == 0 ? Concept() : numbered_next_to(name, offset);
    if (!peer || told.above(peer).empty()) continue;
    const double strength = 0.6 / std::abs(offset);
    support_as_peer(evidence.by_number, peer, strength, told);
    support(evidence.by_number, peer, offset < 0 ? strength : strength / 2);
  }
  return evidence;
}

}  // namespace surmise
