#include "report/refinement_report.hpp"

#include <nlohmann/json.hpp>

#include "logic/ranges.hpp"
#include "report/answer_document.hpp"

namespace surmise {
namespace {

const char* verdict(const RefinementNode& node) {
  const bool has_new = ranges::any_of(node.branches, [](const Branch& one) { return one.is_new; });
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

void write_branch(Json& out, const Refinement& tree, const Branch& branch, const Names& names);

void write_node(Json& out, const Refinement& tree, const RefinementNode& node, const Names& names) {
  std::vector<std::size_t> fresh;
  std::vector<std::string> earlier;
  for (std::size_t i = 0; i < node.branches.size(); ++i)
    node.branches[i].is_new ? fresh.push_back(i) : earlier.push_back(node.branches[i].label);
  out["status"] = word(node.status);
  out["explanations"] = json_array(fresh, [&](std::size_t i) {
    const Explanation& explanation = node.explanations[i];
    Json one = json_object();
    one["label"] = node.branches[i].label;
    one["axioms"] = json_terms(explanation.axioms, names);
    one["independent"] = explanation.independent ? Json(true) : Json();
    if (!explanation.emptied.empty()) one["unsatisfiable_classes"] = json_terms(explanation.emptied, names);
    write_branch(one, tree, node.branches[i], names);
    return one;
  });
  out["retained"] = earlier;
  out["truncated"] = node.truncated;
  out["goals_reused"] = node.goals_reused;
}

void write_branch(Json& out, const Refinement& tree, const Branch& branch, const Names& names) {
  if (branch.descents.empty()) return;
  out["refinements"] = json_array(branch.descents, [&](const Descent& descent) {
    Json one = json_object();
    one["forgotten"] = json_iris(descent.names);
    descent.node ? write_node(one, tree, tree.nodes[*descent.node], names)
                 : void(one["same_as"] = descent.same_as);
    return one;
  });
}

}  // namespace

void describe_refinement(Block& item, const Refinement& tree, std::size_t index) {
  if (!tree.nodes.empty()) describe_branch(item, tree, tree.nodes[0].branches[index]);
}

void write_refinement(Json& out, const Refinement& tree, std::size_t index, const Names& names) {
  if (!tree.nodes.empty()) write_branch(out, tree, tree.nodes[0].branches[index], names);
}

}  // namespace surmise
