#include "owl/write.hpp"

#include "logic/error.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"
#include "owl/write/writers.hpp"

namespace surmise {
namespace {

bool is_portable_prefix(std::string_view name, std::string_view iri) {
  const auto allowed = [](char c) { return is_language_character(c) || c == '_'; };
  return has_scheme(iri) && iri.find(' ') == std::string_view::npos &&
         (name.empty() || (is_letter(name[0]) && ranges::all_of(name, allowed)));
}

Contents contents_of(const Ontology& ontology, Syntax syntax, Sink& sink) {
  Contents contents{ontology.iri, ontology.iri.empty() ? "" : ontology.version_iri, standard_prefixes(),
                    ontology.annotations};
  for (const auto& [name, iri] : ontology.prefixes) {
    if (is_portable_prefix(name, iri)) contents.prefixes.emplace(name, iri);
  }
  for (const Axiom axiom : ontology.axioms) {
    if (axiom.is(Kind::DLSafeRule)) {
      sink.leave_out("SWRL rules");
    } else if (axiom.has(HasFixpoint) && syntax != Syntax::Functional) {
      sink.leave_out("axioms with a fixpoint, which only functional syntax can hold");
    } else {
      contents.axioms.push_back(axiom);
    }
  }
  for (const Axiom axiom : ontology.vacuous_axioms) {
    syntax == Syntax::Functional
        ? sink.leave_out("differences and disjointnesses of one member, which say nothing")
        : contents.axioms.push_back(axiom);
  }
  Terms mentioned = contents.axioms;
  mentioned.insert(mentioned.end(), ontology.entities.begin(), ontology.entities.end());
  for (const Term entity : entities_in(mentioned)) {
    if (!is_built_in(entity.text())) contents.axioms.push_back(Term::make(Kind::Declaration, {entity}));
  }
  sort_unique(contents.axioms);
  return contents;
}

}  // namespace

std::optional<Syntax> syntax_for_path(std::string_view path) {
  const std::string name = fold_case(path);
  if (name.ends_with(".ofn")) return Syntax::Functional;
  if (name.ends_with(".owx") || name.ends_with(".owl.xml")) return Syntax::OwlXml;
  if (name.ends_with(".owl") || name.ends_with(".rdf")) return Syntax::RdfXml;
  return std::nullopt;
}

std::vector<std::string> write_ontology(const Ontology& ontology, Syntax syntax, std::ostream& out) {
  Sink sink(out);
  const Contents contents = contents_of(ontology, syntax, sink);
  switch (syntax) {
    case Syntax::Functional: write_functional(contents, sink); break;
    case Syntax::OwlXml: write_owl_xml(contents, sink); break;
    case Syntax::RdfXml: write_rdf_xml(contents, sink); break;
    default: throw InputError(concat("surmise cannot write ", syntax_name(syntax)));
  }
  auto counts = sink.left_out();
  counts["annotations on axioms or on the ontology itself"] = ontology.annotations_left_out;
  std::vector<std::string> lines;
  for (const auto& [what, count] : counts) {
    if (count != 0) lines.push_back(concat("left out: ", what, " (", std::to_string(count), ")"));
  }
  return lines;
}

Ontology with_axioms(const Ontology& source, Terms axioms) {
  Ontology result;
  result.prefixes = source.prefixes;
  result.axioms = std::move(axioms);
  sort_unique(result.axioms);
  result.entities = entities_in(result.axioms);
  TermSet subjects;
  for (const Term entity : result.entities) subjects.insert(Term::find(Kind::Iri, entity.text()));
  for (const Axiom axiom : source.annotations) {
    if (axiom.is(Kind::AnnotationAssertion) && subjects.contains(axiom[1]))
      result.annotations.push_back(axiom);
  }
  return result;
}

}  // namespace surmise
