// The saturation gives each class its superclasses, and tells for which classes those are all.
#include "reason/classification.hpp"

#include <map>

#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "reason/empty_classes.hpp"
#include "reason/module.hpp"
#include "reason/saturation/sufficiency.hpp"
#include "reason/subsumers.hpp"
#include "reason/taxonomy.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

using namespace reason::saturation;

constexpr std::uint32_t no_number = ~0U;

// IRIs lie all over the memory and tend to share a long start, so a copy of what follows that decides most.
Terms in_order_of_iris(Terms names) {
  std::erase_if(names, [](Term name) { return name == Term::thing() || name == Term::nothing(); });
  std::string_view shared = names.empty() ? "" : names[0].text();
  for (const Term name : names) {
    const std::string_view iri = name.text();
    shared = {shared.begin(), std::mismatch(shared.begin(), shared.end(), iri.begin(), iri.end()).first};
  }
  std::vector<std::pair<__uint128_t, Term>> keyed;
  keyed.reserve(names.size());
  for (const Term name : names) {
    const std::string_view rest = name.text().substr(shared.size());
    __uint128_t start = 0;
    for (std::size_t i = 0; i < sizeof start; ++i)
      start = (start << 8U) | (i < rest.size() ? static_cast<unsigned char>(rest[i]) : 0U);
    keyed.emplace_back(start, name);
  }
  std::sort(keyed.begin(), keyed.end(), [](const auto& a, const auto& b) {
    return a.first != b.first ? a.first < b.first : a.second.text() < b.second.text();
  });
  std::transform(keyed.begin(), keyed.end(), names.begin(), [](const auto& one) { return one.second; });
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

class Classifier {
 public:
  Classifier(Terms axioms, Reasoner reasoner, const ClassifyOptions& asked, const Budget& budget)
      : axioms_(std::move(axioms)),
        options_(asked),
        budget_(budget),
        reasoner_(std::move(reasoner)),
        saturation_(reasoner_.saturation(budget)) {}

  Classification run() {
    number_classes();
    saturate();
    complete();
    announce("finding the direct links");
    arrange();
    announce("looking for empty properties");
    find_empty_properties();
    result_.roots = root_classes(result_.unsatisfiable, axioms_, reasoner_, budget_);
    result_.undecided = in_order_of_iris(result_.undecided);
    return std::move(result_);
  }

 private:
  void announce(std::string_view phase, std::size_t done = 0, std::size_t total = 0) const {
    if (options_.progress) options_.progress(phase, done, total);
  }

  // Thing comes first. It also gives its context to each class that no rule mentions.
  void number_classes() {
    const Rulebook& rules = saturation_.rules();
    classes_ = in_order_of_iris(options_.classes);
    classes_.insert(classes_.begin(), Term::thing());
    numbers_.assign(rules.atom_count(), no_number);
    for (const Concept name : classes_) {
      const Atom atom = rules.find(name);
      if (atom != no_atom) numbers_[atom] = static_cast<std::uint32_t>(atoms_.size());
      atoms_.push_back(atom == no_atom ? top : atom);
    }
  }

  void saturate() {
    for (const Atom atom : atoms_) saturation_.demand(atom);
    do {
      announce("saturating", saturation_.graph().settled(), saturation_.graph().size());
    } while (!saturation_.run(budget_, saturation_.steps() + tuning::steps_between_reports));
  }

  [[nodiscard]] const Context& context_of(std::size_t number) const {
    return saturation_.graph()[saturation_.graph().find(atoms_[number])];
  }

  // Where the saturation is not sufficient, models show which other superclasses there might be.
  void complete() {
    const std::vector<bool> insufficient = insufficient_contexts(saturation_, options_.threads, budget_);
    Terms open;
    for (std::size_t number = 0; number < classes_.size(); ++number) {
      if (insufficient[saturation_.graph().find(atoms_[number])] && (number == 0 || atoms_[number] != top))
        open.push_back(classes_[number]);
    }
    if (open.empty()) return;
    const reason::FurtherSubsumers further = reason::further_subsumers(
        open, reasoner_, options_.patience, options_.threads, budget_,
        [&](std::size_t done, std::size_t total) { announce("checking classes", done, total); });
    for (const auto& [name, subsumers] : further.found) {
      Atoms& atoms = further_[name == Term::thing() ? top : saturation_.rules().find(name)];
      for (const Concept one : subsumers)
        atoms.push_back(one == Term::nothing() ? bottom : saturation_.rules().find(one));
    }
    result_.undecided = further.undecided;
  }

  [[nodiscard]] std::span<const Atom> further_of(std::size_t number) const {
    const auto found = further_.find(atoms_[number]);
    return found == further_.end() ? std::span<const Atom>() : found->second;
  }

  [[nodiscard]] bool is_empty(std::size_t number) const {
    const auto further = further_of(number);
    return context_of(number).is_empty || ranges::count(further, bottom) > 0;
  }

  void arrange() {
    const auto above = [&](std::uint32_t number, std::vector<std::uint32_t>& out) {
      if (is_empty(number)) return;
      out.push_back(0);
      if (number != 0 && atoms_[number] == top) out.push_back(number);
      for (const std::span<const Atom> atoms : {std::span(context_of(number).label), further_of(number)}) {
        for (const Atom atom : atoms) {
          if (numbers_[atom] != no_number) out.push_back(numbers_[atom]);
        }
      }
    };
    const reason::Taxonomy taxonomy =
        reason::reduce(static_cast<std::uint32_t>(classes_.size()), above, options_.threads, budget_);
    for (const auto& [sub, super] : taxonomy.links) {
      if (super != 0) result_.links.emplace_back(classes_[sub], classes_[super]);
    }
    std::map<std::uint32_t, Terms> groups;
    for (std::uint32_t number = 0; number < classes_.size(); ++number) {
      const std::uint32_t first = taxonomy.representative[number];
      if (is_empty(number)) result_.unsatisfiable.push_back(classes_[number]);
      if (first != number)
        groups.try_emplace(first, Terms{classes_[first]}).first->second.push_back(classes_[number]);
    }
    for (auto& [first, group] : groups) result_.equivalent.push_back(std::move(group));
  }

  // The properties that have an instance, since one below them has, or a class with its marker.
  class Inhabited {
   public:
    explicit Inhabited(const Rulebook& rules) : rules_(rules), seen_(rules.role_box().roles.size()) {}

    void add(reason::RoleId role) {
      if (!rules_.is_old(role) || seen_[role]) return;
      for (const reason::RoleId above : rules_.role_box().roles.ancestors(role))
        seen_[above] = seen_[reason::inverted(above)] = true;
    }
    [[nodiscard]] bool contains(reason::RoleId role) const { return rules_.is_old(role) && seen_[role]; }

   private:
    const Rulebook& rules_;
    std::vector<bool> seen_;
  };

  // The search for models has one patience for all of them, and some more steps for each that it decides.
  void find_empty_properties() {
    Inhabited inhabited(saturation_.rules());
    const TermSet undecided(result_.undecided.begin(), result_.undecided.end());
    for (std::size_t number = 0; number < classes_.size(); ++number) {
      if (is_empty(number) || (!undecided.empty() && undecided.contains(classes_[number]))) continue;
      for (const Link& link : context_of(number).links) inhabited.add(link.role);
    }
    const std::uint64_t patience = options_.patience;
    std::uint64_t spent = 0;
    for (const Role property : in_order_of_iris(options_.properties)) {
      const reason::RoleId role = saturation_.rules().role_box().roles.find(property);
      if (property.has(HasUniversalRole | HasEmptyRole) || inhabited.contains(role)) continue;
      const Terms query{some(property, Term::thing())};
      const std::uint64_t start = reasoner_.all_steps();
      Truth truth = Truth::Unknown;
      if (patience == 0 || spent < patience) {
        truth = reasoner_.satisfiable(
            query, budget_, (patience + tuning::share_of_one_property - 1) / tuning::share_of_one_property);
      } else if (reasoner_.plainly_refutes(query, budget_)) {
        truth = Truth::False;
      }
      spent += reasoner_.all_steps() - start;
      if (truth != Truth::Unknown) spent -= std::min(spent, tuning::steps_for_each_property);
      truth == Truth::True
          ? inhabited.add(role)
          : (truth == Truth::False ? result_.empty_properties : result_.undecided).push_back(property);
    }
  }

  Terms axioms_;
  const ClassifyOptions& options_;
  const Budget& budget_;
  Reasoner reasoner_;
  Saturation& saturation_;
  Classification result_;

  Terms classes_;
  Atoms atoms_;                               // by class
  std::vector<std::uint32_t> numbers_;        // by atom
  absl::flat_hash_map<Atom, Atoms> further_;  // superclasses that a context lacks
};

}  // namespace

Classification classify(std::span<const Axiom> axioms, const ClassifyOptions& asked, const Budget& budget) {
  if (asked.progress) asked.progress("checking consistency", 0, 0);
  const Reasoner::Options options{asked.patience, asked.threads};
  Reasoner reasoner(axioms, options, budget);
  const Truth consistent = reasoner.satisfiable({}, budget);
  if (consistent == Truth::False) return {.inconsistent = true};
  Terms left_out = reasoner.left_out();
  Terms relevant(axioms.begin(), axioms.end());
  if (reasoner.is_crowded() && ranges::none_of(axioms, ties_classes_to_individuals)) {
    std::erase_if(relevant, is_about_individuals);
    reasoner = Reasoner(relevant, options, budget);
  }
  const auto classifier =
      std::make_shared<Classifier>(std::move(relevant), std::move(reasoner), asked, budget);
  Classification result = classifier->run();
  result.consistency_undecided = consistent == Truth::Unknown;
  result.left_out = std::move(left_out);
  result.workspace = classifier;
  return result;
}

}  // namespace surmise
