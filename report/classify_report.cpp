#include "report/classify_report.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"
#include "report/answer_document.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

using Style = Block::Style;
using Link = std::pair<Concept, Concept>;

// The pairs of classes that one axiom links outright, perhaps as one conjunct of several.
absl::flat_hash_set<Link> stated_links(const Terms& axioms) {
  absl::flat_hash_set<Link> stated;
  for (const Axiom axiom : axioms) {
    if (!is_inclusion(axiom) || axiom.is(Kind::DisjointClasses)) continue;
    for (const Axiom inclusion : inclusions(axiom)) {
      for (const Concept sub : disjuncts(inclusion[0])) {
        for (const Concept super : conjuncts(inclusion[1])) {
          if (sub.is(Kind::Class) && super.is(Kind::Class)) stated.emplace(sub, super);
        }
      }
    }
  }
  return stated;
}

bool has_opaque_data(const ClassifyReport& report) {
  const Terms& axioms = report.ontology.axioms;
  return ranges::any_of(
      axioms, [](Axiom axiom) { return axiom.has(HasData) && (is_inclusion(axiom) || is_assertion(axiom)); });
}

void add_some(Block& block, const Terms& terms) {
  block.add_each(std::span(terms).first(std::min(terms.size(), tuning::names_shown)));
  if (terms.size() > tuning::names_shown)
    block.add({"and " + std::to_string(terms.size() - tuning::names_shown) + " more"});
}

std::string classes(std::size_t count) {
  return std::to_string(count) + (count == 1 ? " class" : " classes");
}

void describe_fallback(Block& root, const Classification& result) {
  if (!result.fell_back()) return;
  Line open{result.consistency_undecided ? "whether the ontology is consistent" : ""};
  if (!result.undecided.empty())
    open =
        open + Line{result.consistency_undecided ? ", nor " : "", "all about "} + listed(result.undecided, 3);
  root.add(Line{"the reasoner could not decide "} + open +
               Line{". What is listed is proved, and includes all that follows in OWL 2 EL. See --patience."},
           Style::Warning);
}

void describe_empty(Block& root, const Classification& result) {
  if (!result.unsatisfiable.empty()) {
    Block& section = root.add({}, Style::Section);
    const TermSet roots(result.roots.begin(), result.roots.end());
    Terms derived = result.unsatisfiable;
    std::erase_if(derived, [&](Concept name) { return roots.contains(name); });
    const std::string lead = classes(result.unsatisfiable.size()) + " can have no instance";
    add_some(section.add({lead + (derived.empty()     ? ":"
                                  : roots.size() == 1 ? ". The root is:"
                                                      : ". The roots are:")}),
             result.roots);
    if (!derived.empty()) add_some(section.add({"Empty through a root:"}), derived);
  }
  if (const std::size_t count = result.empty_properties.size(); count > 0) {
    const std::string lead = std::to_string(count) + (count == 1 ? " property" : " properties");
    add_some(root.add({}, Style::Section).add({lead + " can have no instance:"}), result.empty_properties);
  }
}

void describe_news(Block& root, const Classification& result, const Terms& axioms) {
  const absl::flat_hash_set<Link> stated = stated_links(axioms);
  TermMap<std::span<const Concept>> groups;
  Terms equivalences;
  for (const Terms& group : result.equivalent) {
    groups[group[0]] = group;
    const auto is_stated = [&](Concept one) {
      return ranges::any_of(group, [&](Concept other) {
        return other != one && stated.contains({one, other}) && stated.contains({other, one});
      });
    };
    if (!ranges::all_of(group, is_stated)) equivalences.push_back(Term::make(Kind::EquivalentClasses, group));
  }
  if (!equivalences.empty())
    add_some(root.add({}, Style::Section).add({"Equivalent, though not stated so:"}), equivalences);

  const auto members = [&](const Concept& name) {
    return groups.contains(name) ? groups[name] : std::span(&name, 1);
  };
  Terms links;
  for (const Link& link : result.links) {
    bool is_stated = false;
    for (const Concept sub : members(link.first)) {
      for (const Concept super : members(link.second)) is_stated = is_stated || stated.contains({sub, super});
    }
    if (!is_stated) links.push_back(subclass_of(link.first, link.second));
  }
  Block& section = root.add({}, Style::Section);
  const std::string lead = counted(result.links.size(), "direct link");
  if (links.empty())
    return void(section.add({lead + (result.links.empty() ? "." : ", all of them stated.")}));
  add_some(section.add({lead + ", " + std::to_string(links.size()) + " of them not stated:"}), links);
}

}  // namespace

void write_classification(Json& out, const ClassifyReport& report, const Names& names) {
  const Classification& result = report.result;
  if (result.inconsistent) return;
  out["links"] = json_long_array(result.links.size(), [&](std::size_t i) {
    return json_iris(std::array{result.links[i].first, result.links[i].second});
  });
  out["equivalent"] = json_array(result.equivalent, json_iris);
  out["unsatisfiable"] = json_iris(result.unsatisfiable);
  out["roots"] = json_iris(result.roots);
  out["empty_properties"] = json_iris(result.empty_properties);
  out["undecided"] = json_iris(result.undecided);
  Json& scope = out["scope"] = json_object();
  scope["unused"] = json_axiom_group(result.left_out, report.list_left_out, names);
  scope["opaque_data"] = has_opaque_data(report);
  scope["fell_back"] = result.fell_back();
}

Block classification_document(const ClassifyReport& report) {
  const Classification& result = report.result;
  Block root{Style::Section};
  if (result.inconsistent) {
    root.add({"The ontology is inconsistent."});
    return root;
  }
  describe_fallback(root, result);
  const Terms& entities = report.ontology.entities;
  const auto count = ranges::count_if(entities, [](Term one) { return one.is(Kind::Class); });
  const bool is_clean =
      result.unsatisfiable.empty() && result.empty_properties.empty() && !result.fell_back();
  root.add({"Classified " + classes(count) +
            (is_clean ? ". Every class and property can have an instance." : ".")});
  describe_empty(root, result);
  describe_news(root, result, report.ontology.axioms);
  if (result.left_out.empty() && !has_opaque_data(report)) return root;
  Block& scope = root.add({}, Style::Section);
  describe_kinds(scope, "Not used in full, so links may be missing: ", result.left_out, report.list_left_out);
  if (has_opaque_data(report)) scope.add({"Data restrictions were read as classes without meaning."});
  return root;
}

Terms inferred_axioms(const Classification& result) {
  Terms axioms;
  for (const auto& [sub, super] : result.links) axioms.push_back(subclass_of(sub, super));
  for (const Terms& group : result.equivalent) axioms.push_back(Term::make(Kind::EquivalentClasses, group));
  for (const Concept name : result.unsatisfiable) axioms.push_back(subclass_of(name, Term::nothing()));
  for (const Role property : result.empty_properties)
    axioms.push_back(Term::make(Kind::SubObjectPropertyOf, {property, Term::empty_role()}));
  return axioms;
}

}  // namespace surmise
