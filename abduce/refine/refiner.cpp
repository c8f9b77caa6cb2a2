#include "abduce/refine/refiner.hpp"

#include <deque>
#include <map>

#include "abduce/tuning.hpp"
#include "filter/ranking.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

Terms merged(Terms terms, const Terms& more) {
  terms.insert(terms.end(), more.begin(), more.end());
  sort_unique(terms);
  return terms;
}

std::uint64_t goals_reused(const Answer& answer) {
  for (const Phase& phase : answer.phases) {
    for (const auto& [what, count] : phase.counts) {
      if (what == "goals reused") return count;
    }
  }
  return 0;
}

// Breadth first, so that a signature or an explanation stands at the highest level that has it.
class Refiner {
 public:
  Refiner(Abducer& abducer, const Question& question, RefinementBounds bounds, const Budget& budget)
      : abducer_(abducer), question_(question), bounds_(bounds), budget_(budget) {}

  Refinement run(const Answer& answer) {
    add_node(answer, "", {}, 0);
    for (; !open_.empty(); open_.pop_front()) expand(open_.front());
    return std::move(tree_);
  }

 private:
  struct Open {
    std::size_t node;
    unsigned depth;
    Terms forgotten;  // beyond those of the question
    Answer answer;
  };

  void add_node(Answer answer, const std::string& prefix, Terms forgotten, unsigned depth) {
    RefinementNode& node = tree_.nodes.emplace_back(
        RefinementNode{answer.status, answer.explanations, {}, answer.truncated, goals_reused(answer)});
    for (const Explanation& explanation : answer.explanations) {
      const auto [place, fresh] = labels_.try_emplace(merged(explanation.axioms, {}));
      if (fresh) place->second = prefix + std::to_string(++children_[prefix]);
      node.branches.push_back({place->second, fresh});
    }
    if (answer.limit) tree_.limit = answer.limit;
    if (depth < bounds_.depth && !answer.limit)
      open_.push_back({tree_.nodes.size() - 1, depth, std::move(forgotten), std::move(answer)});
  }

  // One axiom at a time, so that the goals which the other axioms explain need not be solved again.
  void expand(const Open& parent) {
    std::size_t refined = 0;
    for (std::size_t i = 0; i < parent.answer.explanations.size(); ++i) {
      if (!tree_.nodes[parent.node].branches[i].is_new) continue;
      if (bounds_.width != 0 && refined++ == bounds_.width) return;
      for (const Axiom axiom : parent.answer.explanations[i].axioms) {
        if (const auto limit = budget_.exceeded()) {
          tree_.limit = limit;
          return;
        }
        descend(parent, i, names_to_refine(axiom, question_.observation));
      }
    }
  }

  void descend(const Open& parent, std::size_t index, const Terms& names) {
    if (names.empty()) return;
    Branch& branch = tree_.nodes[parent.node].branches[index];
    const Terms forgotten = merged(parent.forgotten, names);
    const auto [visit, fresh] = visited_.try_emplace(forgotten, branch.label);
    if (!fresh) {
      if (visit->second != branch.label) branch.descents.push_back({names, std::nullopt, visit->second});
      return;
    }
    branch.descents.push_back({names, tree_.nodes.size()});
    Question narrower = question_;
    narrower.forgotten = merged(question_.forgotten, forgotten);
    narrower.solved = parent.answer.solved;
    narrower.preview = nullptr;
    Answer answer = abducer_.abduce(narrower, budget_.share(tuning::share_for_one_answer));
    add_node(std::move(answer), branch.label + '.', forgotten, parent.depth + 1);
  }

  Abducer& abducer_;
  const Question& question_;
  RefinementBounds bounds_;
  const Budget& budget_;
  Refinement tree_;
  std::deque<Open> open_;
  std::map<Terms, std::string> visited_;         // signatures, and the explanations that led to them
  std::map<Terms, std::string> labels_;          // explanations
  std::map<std::string, std::size_t> children_;  // how many labels start with a prefix
};

}  // namespace

Terms names_to_refine(Axiom axiom, std::span<const Axiom> observation) {
  TermSet subjects;
  for (const Axiom observed : observation) {
    if (!observed.is(Kind::SubClassOf)) continue;
    for (const Term name : signature(observed[0])) subjects.insert(name);
  }
  const Terms axioms{axiom};
  for (Terms names : {default_signature(axioms), atoms_of(axioms, Kind::Class), signature(axioms)}) {
    std::erase_if(names, [&](Term name) { return subjects.contains(name); });
    sort_alphabetically(names);
    if (!names.empty()) return names;
  }
  return {};
}

Refinement refine(Abducer& abducer, const Question& question, const Answer& answer, RefinementBounds bounds,
                  const Budget& budget) {
  return Refiner(abducer, question, bounds, budget).run(answer);
}

}  // namespace surmise
