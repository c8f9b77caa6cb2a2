#include "match/matcher.hpp"

#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "match/abduction.hpp"
#include "match/aln.hpp"
#include "match/contraction.hpp"
#include "match/individuals.hpp"
#include "match/parts.hpp"

namespace surmise::match {
namespace {

Terms sorted(Terms terms) {
  sort_unique(terms);
  return terms;
}

bool unfolds_to(Formula start, Formula wanted, const FormulaTable& table) {
  absl::flat_hash_set<Formula> seen{start, FormulaTable::truth};
  for (Formulas pending{start}; !pending.empty();) {
    const Structure& next = table[pending.back()];
    pending.pop_back();
    for (const Formula implied : next.implied) {
      if (seen.insert(implied).second) pending.push_back(implied);
    }
  }
  return seen.contains(wanted);
}

bool ranks_before(const Offer& a, const Offer& b) {
  return std::tie(a.match.verdict, a.match.penalty, a.match.give_up_cost) <
         std::tie(b.match.verdict, b.match.penalty, b.match.give_up_cost);
}

}  // namespace

struct Matcher::State {
  State(Terms ontology, Concept wanted, Options options, const Budget& budget)
      : axioms(sorted(std::move(ontology))),
        minimal(options.minimal),
        workspace(axioms, std::move(options.weights), budget),
        request(formula(wanted, "the request")) {
    if (workspace.tableau.open({request})) contractor.emplace(request, workspace);
  }

  Formula formula(Concept expression, std::string_view what) {
    require_aln(expression, what);
    return workspace.table.of(nnf(expression));
  }

  // Precondition: the request and the offer are each satisfiable.
  Match match(Formula offer, Minimal how) {
    const bool compatible = workspace.tableau.open({offer}, request);
    const Contraction split =
        compatible ? Contraction{{}, contractor->parts()} : contractor->contract(offer, how);
    const Formulas assume = abduce(offer, split.keep, how, workspace);
    FormulaTable& table = workspace.table;
    const Verdict if_compatible = assume.empty() ? Verdict::Full : Verdict::Potential;
    return {.verdict = compatible ? if_compatible : Verdict::Partial,
            .give_up = table.term(split.give_up),
            .keep = compatible ? table.term(request) : table.term(split.keep),
            .assume = table.term(assume),
            .give_up_cost = workspace.cost(split.give_up),
            .penalty = workspace.cost(joined(split.give_up, assume))};
  }

  Terms axioms;
  Minimal minimal;
  Workspace workspace;
  Formula request;
  std::optional<Contractor> contractor;  // none if the request is unsatisfiable
};

Matcher::Matcher(Terms axioms, Concept request, Options options, const Budget& budget)
    : state_(std::make_unique<State>(std::move(axioms), request, std::move(options), budget)) {}

Matcher::~Matcher() = default;

bool Matcher::request_is_satisfiable() const {
  return state_->contractor.has_value();
}

Match Matcher::match(Concept offer) {
  const Formula offered = state_->formula(offer, "the offer");
  if (!request_is_satisfiable()) return {.verdict = Verdict::UnsatisfiableRequest};
  if (!state_->workspace.tableau.open({offered})) return {.verdict = Verdict::UnsatisfiableOffer};
  Match plain = state_->match(offered, Minimal::Irreducible);
  if (state_->minimal == Minimal::Irreducible) return plain;
  try {
    return state_->match(offered, state_->minimal);
  } catch (const LimitReached& reached) {
    plain.limit = reached.limit();
    return plain;
  }
}

std::vector<Offer> Matcher::offers_of(Concept top) {
  Workspace& workspace = state_->workspace;
  std::vector<Offer> offers = describe_individuals(state_->axioms, workspace.left_out, workspace.budget);
  for (const Concept name : atoms_of(state_->axioms, Kind::Class)) {
    if (name != top) offers.push_back({.description = name, .entity = name});
  }
  const Formula wanted = workspace.table.of(top);
  std::erase_if(offers, [&](const Offer& offer) {
    const Formulas offered{workspace.table.of(offer.description)};
    // An unsatisfiable class is below every class, so it counts only where it is said to be.
    if (!workspace.tableau.open(offered)) return !unfolds_to(offered[0], wanted, workspace.table);
    return !workspace.tableau.entails(offered, wanted);
  });
  return offers;
}

std::optional<Limit> Matcher::rank(std::vector<Offer>& offers,
                                   const std::function<void(std::size_t)>& progress) {
  std::optional<Limit> limit;
  std::size_t done = 0;
  try {
    for (; done < offers.size() && !limit; ++done) {
      if (progress) progress(done);
      offers[done].match = match(offers[done].description);
      limit = offers[done].match.limit;
    }
  } catch (const LimitReached& reached) {
    limit = reached.limit();
  }
  offers.resize(done);
  sort_stably(offers, ranks_before);
  return limit;
}

const LeftOut& Matcher::left_out() const {
  return state_->workspace.left_out;
}

}  // namespace surmise::match
