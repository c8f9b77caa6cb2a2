#include "report/refinement_report.hpp"

#include <algorithm>

#include "report/answer_document.hpp"
#include "report/json_terms.hpp"

namespace surmise {
namespace {

const char* verdict(const RefinementNode& node) {
  const bool has_new =
      std::any_of(node.branches.begin(), node.branches.end(), [](const Branch& one) { return one.is_new; });
  if (node.status == Status::Limit) return has_new ? ", up to a limit:" : ": stopped at a limit.";
  if (node.status == Status::Incomplete)
    return has_new ? ", as far as the method gets:" : ": the method cannot finish.";
  if (node.truncated) return has_new ? ", of more:" : ": nothing new within --max-explanations.";
  return has_new ? ":" : ": nothing new.";
}

void describe_branch(Block& item, const Refinement& tree, const Branch& branch) {
  for (const Descent& descent : branch.descents) {
    const Line lead = Line{"Without "} + listed(descent.names);
    if (!descent.node) {
      item.add(lead + Line{": as under " + descent.same_as + '.'});
      continue;
    }
    const RefinementNode& node = tree.nodes[*descent.node];
    Block& level = item.add(lead + Line{verdict(node)});
    for (std::size_t i = 0; i < node.branches.size(); ++i) {
      if (!node.branches[i].is_new) continue;
      Block& inner = level.add({node.branches[i].label + '.'}, Block::Style::Item);
      describe_explanation(inner, node.explanations[i]);
      describe_branch(inner, tree, node.branches[i]);
    }
  }
}

class TreeWriter {
 public:
  TreeWriter(JsonWriter& json, const Refinement& tree, const Names& names)
      : json_(json), tree_(tree), names_(names) {}

  void write(const Branch& branch) {
    if (branch.descents.empty()) return;
    json_.key("refinements").array(branch.descents, [&](const Descent& descent) {
      json_.object([&] {
        json_.key("forgotten").array(descent.names, [&](Term name) { json_.value(name.text()); });
        descent.node ? write(tree_.nodes[*descent.node]) : json_.field("same_as", descent.same_as);
      });
    });
  }

 private:
  void write(const RefinementNode& node) {
    std::vector<std::size_t> fresh;
    std::vector<std::string> earlier;
    for (std::size_t i = 0; i < node.branches.size(); ++i)
      node.branches[i].is_new ? fresh.push_back(i) : earlier.push_back(node.branches[i].label);
    json_.field("status", word(node.status));
    json_.key("explanations").array(fresh, [&](std::size_t i) {
      json_.object([&] { write(node.explanations[i], node.branches[i]); });
    });
    json_.key("retained").array(earlier);
    json_.field("truncated", node.truncated);
    json_.field("goals_reused", node.goals_reused);
  }

  void write(const Explanation& explanation, const Branch& branch) {
    json_.field("label", branch.label);
    write_terms(json_.key("axioms"), explanation.axioms, names_);
    json_.field("independent", explanation.independent ? std::optional(true) : std::nullopt);
    if (!explanation.emptied.empty())
      write_terms(json_.key("unsatisfiable_classes"), explanation.emptied, names_);
    write(branch);
  }

  JsonWriter& json_;
  const Refinement& tree_;
  const Names& names_;
};

}  // namespace

void describe_refinement(Block& item, const Refinement& tree, std::size_t index) {
  if (!tree.nodes.empty()) describe_branch(item, tree, tree.nodes[0].branches[index]);
}

void write_refinement(JsonWriter& json, const Refinement& tree, std::size_t index, const Names& names) {
  if (!tree.nodes.empty()) TreeWriter(json, tree, names).write(tree.nodes[0].branches[index]);
}

}  // namespace surmise
