// OBO 1.2 and 1.4, by the OBO-to-OWL mapping.
//
// Typedef stanzas come last in a file but decide what relations mean, so a first pass collects them.
#include "logic/term_map.hpp"
#include "owl/grammar.hpp"
#include "owl/obo/identifiers.hpp"
#include "owl/obo/line.hpp"
#include "owl/read/readers.hpp"
#include "owl/spelling.hpp"
#include "owl/text.hpp"

namespace surmise {
namespace obo {
namespace {

constexpr std::string_view obo_in_owl = "http://www.geneontology.org/formats/oboInOwl#";

constexpr CharacterSet tag_characters([](char c) { return is_language_character(c) || c == '_'; });

struct Stanza {
  std::string_view type;  // empty for the header
  std::vector<std::string_view> lines;
};

struct TagKind {
  std::string_view tag;
  Kind kind;
};

constexpr std::array<TagKind, 3> class_tags{{{"is_a", Kind::SubClassOf},
                                             {"equivalent_to", Kind::EquivalentClasses},
                                             {"disjoint_from", Kind::DisjointClasses}}};

constexpr std::array<TagKind, 13> relation_tags{
    {{"is_a", Kind::SubObjectPropertyOf},
     {"equivalent_to", Kind::EquivalentObjectProperties},
     {"disjoint_from", Kind::DisjointObjectProperties},
     {"inverse_of", Kind::InverseObjectProperties},
     {"domain", Kind::ObjectPropertyDomain},
     {"range", Kind::ObjectPropertyRange},
     {"is_transitive", Kind::TransitiveObjectProperty},
     {"is_symmetric", Kind::SymmetricObjectProperty},
     {"is_asymmetric", Kind::AsymmetricObjectProperty},
     {"is_reflexive", Kind::ReflexiveObjectProperty},
     {"is_irreflexive", Kind::IrreflexiveObjectProperty},
     {"is_functional", Kind::FunctionalObjectProperty},
     {"is_inverse_functional", Kind::InverseFunctionalObjectProperty}}};

std::optional<Kind> kind_of(std::span<const TagKind> table, std::string_view tag) {
  const auto found =
      std::find_if(table.begin(), table.end(), [&](const TagKind& one) { return one.tag == tag; });
  return found == table.end() ? std::nullopt : std::optional(found->kind);
}

std::string_view tag_of(std::string_view line) {
  return trim(line.substr(0, line.find(':')));
}

Line parse(std::string_view line) {
  return split_line(tag_of(line), line.substr(line.find(':') + 1));
}

std::string first_word(std::string_view value) {
  return take_word(value);
}

std::string annotation_property(const Line& line) {
  if (line.tag == "name") return std::string(rdfs_label);
  if (line.tag == "comment") return concat(ns::rdfs, "comment");
  if (line.tag == "def") return concat(ns::obo, "IAO_0000115");
  if (line.tag == "replaced_by") return concat(ns::obo, "IAO_0100001");
  if (line.tag == "is_obsolete") return concat(ns::owl, "deprecated");
  if (line.tag == "xref") return concat(obo_in_owl, "hasDbXref");
  if (line.tag == "alt_id") return concat(obo_in_owl, "hasAlternativeId");
  if (line.tag == "namespace") return concat(obo_in_owl, "hasOBONamespace");
  if (line.tag == "subset") return concat(obo_in_owl, "inSubset");
  if (line.tag != "synonym") return concat(obo_in_owl, escape_iri(line.tag, true));
  std::string_view rest = line.value;
  take_word(rest);
  const std::string given = take_word(rest);
  for (const std::string_view scope : {"Exact", "Narrow", "Broad"}) {
    if (equal_ignoring_case(given, scope)) return concat(obo_in_owl, "has", scope, "Synonym");
  }
  return concat(obo_in_owl, "hasRelatedSynonym");
}

class OboReader {
 public:
  OboReader(const Document& document, Builder& builder)
      : document_(document), builder_(builder), keeps_all_(builder.keeps({})) {}

  void read() {
    check_last_line();
    std::string_view rest = document_.text();
    Stanza stanza;
    take_lines(rest, stanza);
    header(stanza);
    collect_relations(rest);
    while (take_stanza(rest, stanza)) translate(stanza);
    for (const auto& [kind, parts] :
         {std::pair(Kind::ObjectIntersectionOf, &intersections_), std::pair(Kind::ObjectUnionOf, &unions_)}) {
      for (const auto& [defined, operands] : *parts)
        builder_.add(Kind::EquivalentClasses, {defined, Term::make(kind, operands)});
    }
  }

 private:
  [[nodiscard]] std::size_t offset_of(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - document_.text().data());
  }

  // OBO has no closing mark, so only a last line that is plainly unfinished shows a cut.
  void check_last_line() const {
    const std::string_view last = trim(document_.text().substr(document_.text().rfind('\n') + 1));
    if (last.empty() || last[0] == '!') return;
    const std::string_view value = last.find(':') == std::string_view::npos ? "" : parse(last).value;
    if (value.empty() || value.ends_with(':') || has_open_quote(value)) document_.fail_cut_short("a line");
  }

  static void take_lines(std::string_view& rest, Stanza& stanza) {
    stanza.lines.clear();
    for (std::string_view next = rest; !next.empty(); rest = next) {
      const std::string_view line = trim_invisible(take_line(next));
      if (line.starts_with('[')) return;
      if (!line.empty() && line[0] != '!' && line[0] != '#') stanza.lines.push_back(line);
    }
  }

  bool take_stanza(std::string_view& rest, Stanza& stanza) const {
    if (rest.empty()) return false;
    builder_.budget().check();
    const std::string_view heading = trim_invisible(take_line(rest));
    stanza.type = heading.substr(0, heading.find(']') + 1);
    if (stanza.type.empty()) document_.fail(offset_of(heading), "expected a stanza such as [Term]");
    take_lines(rest, stanza);
    return true;
  }

  void not_understood(std::string_view line) {
    const std::string_view skipped = document_.text().substr(counted_, offset_of(line) - counted_);
    line_number_ += static_cast<std::size_t>(std::count(skipped.begin(), skipped.end(), '\n'));
    counted_ = offset_of(line);
    builder_.not_understood(concat(document_.name(), ":", std::to_string(line_number_), ": ", line));
  }

  void header(const Stanza& stanza) {
    std::vector<Line> lines;
    for (const std::string_view line : stanza.lines) {
      line.find(':') == std::string_view::npos ? not_understood(line) : lines.push_back(parse(line));
    }
    for (auto [tag, value, qualifiers] : lines) {
      if (tag == "ontology") identifiers_.ontology = take_word(value);
      if (tag != "idspace") continue;
      const std::string space = take_word(value);
      builder_.add_prefix(space, identifiers_.spaces[space] = take_word(value));
    }
    builder_.identify(identifiers_.ontology_iri(), "");
    for (const std::string_view line : stanza.lines) {
      if (tag_of(line) == "import") {
        builder_.import(first_word(parse(line).value));
      } else if (tag_of(line) == "owl-axioms") {
        embedded_axioms(unescaped(line.substr(line.find(':') + 1)));
      } else if (!is_one_of(tag_of(line), {"ontology", "idspace", "format-version"})) {
        builder_.leave_out_annotation();
      }
    }
  }

  void embedded_axioms(const std::string& text) {
    read_embedded_functional(Document(text, document_.name() + " (owl-axioms)", builder_.budget()), builder_);
  }

  void collect_relations(std::string_view rest) {
    rest.remove_prefix(std::min(rest.find("[Typedef]"), rest.size()));
    if (const std::size_t start = offset_of(rest); start > 0 && !rest.empty()) {
      rest = document_.text().substr(document_.text().rfind('\n', start) + 1);
    }
    Stanza stanza;
    for (take_lines(rest, stanza); take_stanza(rest, stanza);) {
      if (stanza.type != "[Typedef]") continue;
      Relation& relation = identifiers_.relations[id_of(stanza)];
      for (const std::string_view text : stanza.lines) {
        const Line line = parse(text);
        if (line.tag == "xref") relation.offer_identifier(first_word(line.value));
        if (line.tag == "is_metadata_tag") relation.is_metadata = line.value == "true";
        if (line.tag == "is_class_level") relation.is_class_level = line.value == "true";
      }
    }
  }

  [[nodiscard]] std::string id_of(const Stanza& stanza) const {
    for (const std::string_view line : stanza.lines) {
      if (tag_of(line) == "id" && !parse(line).value.empty()) return first_word(parse(line).value);
    }
    document_.fail(offset_of(stanza.type), "this stanza has no id");
  }

  Term entity(Kind kind, std::string_view id) { return builder_.entity(kind, identifiers_.iri(id)); }

  void translate(const Stanza& stanza) {
    if (!is_one_of(stanza.type, {"[Term]", "[Typedef]", "[Instance]"})) return not_understood(stanza.type);
    const std::string id = id_of(stanza);
    const Kind property =
        identifiers_.relation(id).is_metadata ? Kind::AnnotationProperty : Kind::ObjectProperty;
    const Term subject =
        entity(stanza.type == "[Term]" ? Kind::Class
                                       : (stanza.type == "[Typedef]" ? property : Kind::NamedIndividual),
               id);
    for (const std::string_view text : stanza.lines) {
      const std::string_view tag = tag_of(text);
      const bool has_tag = tag.size() < text.size() && tag_characters.span(tag) == tag.size();
      if (has_tag && (tag == "id" || (!keeps_all_ && is_one_of(tag, {"synonym", "xref", "def"})))) continue;
      if (!has_tag || !clause(subject, parse(text))) not_understood(text);
    }
  }

  bool clause(Term subject, const Line& line) {
    if (line.value.empty()) return is_one_of(line.tag, {"name", "comment"});
    if (!line.qualifiers.empty()) builder_.leave_out_annotation();
    if (line.tag == "property_value") return property_value(subject, line);
    if (line.tag == "relationship") return relationship(subject, line);
    if (entity_kind(subject) == Kind::Class) return class_clause(subject, line);
    if (subject.is(Kind::ObjectProperty)) return relation_clause(subject, line);
    if (subject.is(Kind::NamedIndividual) && line.tag == "instance_of") {
      builder_.add(Kind::ClassAssertion, {entity(Kind::Class, first_word(line.value)), subject});
    } else if (subject.is(Kind::AnnotationProperty) && line.tag == "is_a") {
      builder_.add(Kind::SubAnnotationPropertyOf,
                   {subject, entity(Kind::AnnotationProperty, first_word(line.value))});
    } else {
      annotation(subject, line);
    }
    return true;
  }

  bool class_clause(Concept subject, const Line& line) {
    const auto kind = kind_of(class_tags, line.tag);
    if (!kind && line.tag != "intersection_of" && line.tag != "union_of") return annotation(subject, line);
    std::string_view rest = line.value;
    const std::string first = take_word(rest);
    const bool is_relation = !kind && !rest.empty();
    const Concept other =
        is_relation ? restriction(first, take_word(rest), line) : entity(Kind::Class, first);
    if (kind) {
      builder_.add(*kind, {in_context(subject, line), other});
    } else {
      (line.tag == "union_of" ? unions_ : intersections_)[subject].push_back(other);
    }
    return true;
  }

  // The qualifiers of a general class inclusion narrow the subject.
  Concept in_context(Concept subject, const Line& line) {
    const std::string relation = line.qualifier("gci_relation");
    const std::string filler = line.qualifier("gci_filler");
    if (relation.empty() || filler.empty()) return subject;
    return Term::make(Kind::ObjectIntersectionOf, {subject, restriction(relation, filler, {})});
  }

  Concept restriction(std::string_view relation, std::string_view target, const Line& line) {
    using enum Kind;
    const Role role = entity(ObjectProperty, relation);
    const Concept filler = entity(Class, target);
    Terms parts;
    for (const auto& [name, kind] :
         {TagKind{"cardinality", ObjectExactCardinality}, TagKind{"minCardinality", ObjectMinCardinality},
          TagKind{"maxCardinality", ObjectMaxCardinality}}) {
      const std::string count = line.qualifier(name);
      if (!is_number(count)) continue;
      if (number_term(count).text() == "0" && kind != ObjectMinCardinality) {
        return Term::make(ObjectAllValuesFrom, {role, Term::make(ObjectComplementOf, {filler})});
      }
      parts.push_back(Term::make(kind, {number_term(count), role, filler}));
      if (kind == ObjectExactCardinality) break;
    }
    if (parts.empty()) {
      const bool all_only = line.qualifier("all_only") == "true";
      if (all_only) parts.push_back(Term::make(ObjectAllValuesFrom, {role, filler}));
      if (!all_only && identifiers_.relation(relation).is_class_level) {
        return Term::make(ObjectHasValue, {role, entity(NamedIndividual, target)});
      }
      if (!all_only || line.qualifier("all_some") == "true")
        parts.push_back(Term::make(ObjectSomeValuesFrom, {role, filler}));
    }
    return parts.size() == 1 ? parts[0] : Term::make(ObjectIntersectionOf, parts);
  }

  bool relationship(Term subject, const Line& line) {
    std::string_view rest = line.value;
    const std::string relation = take_word(rest);
    if (rest.empty()) return false;
    if (entity_kind(subject) != Kind::Class || identifiers_.relation(relation).is_metadata)
      return property_value(subject, line);
    builder_.add(Kind::SubClassOf, {in_context(subject, line), restriction(relation, take_word(rest), line)});
    return true;
  }

  bool property_value(Term subject, const Line& line) {
    std::string_view rest = line.value;
    const std::string relation = take_word(rest);
    if (rest.empty()) return false;
    const bool quoted = rest.starts_with('"');
    const std::string value = take_word(rest);
    const bool is_text = quoted || !rest.empty();
    if (subject.is(Kind::NamedIndividual) && !is_text && !identifiers_.relation(relation).is_metadata) {
      builder_.add(Kind::ObjectPropertyAssertion,
                   {entity(Kind::ObjectProperty, relation), subject, entity(Kind::NamedIndividual, value)});
    } else if (const std::string property = identifiers_.iri(relation); builder_.keeps(property)) {
      const Term object = is_text ? literal(value, rest.empty() ? "" : identifiers_.iri(take_word(rest)))
                                  : Builder::iri(identifiers_.iri(value));
      builder_.annotate(property, Builder::iri(subject.text()), object);
    }
    return true;
  }

  bool relation_clause(Role subject, const Line& line) {
    std::string_view rest = line.value;
    const std::string first = take_word(rest);
    if (const auto kind = kind_of(relation_tags, line.tag)) {
      const Sort second = shape(*kind).at(1);
      if (second != Sort::None) {
        builder_.add(
            *kind, {subject, entity(second == Sort::Expression ? Kind::Class : Kind::ObjectProperty, first)});
      } else if (first == "true") {
        builder_.add(*kind, {subject});
      }
      return true;
    }
    if (is_one_of(line.tag, {"intersection_of", "union_of"}))
      return false;  // OWL cannot say these of properties
    if (!is_one_of(line.tag, {"transitive_over", "holds_over_chain", "equivalent_to_chain"}))
      return annotation(subject, line);
    Terms links{entity(Kind::ObjectProperty, first)};
    if (line.tag == "transitive_over") links.insert(links.begin(), subject);
    while (!rest.empty()) links.push_back(entity(Kind::ObjectProperty, take_word(rest)));
    builder_.add(Kind::SubObjectPropertyOf, {Term::make(Kind::ObjectPropertyChain, links), subject});
    return true;
  }

  bool annotation(Term subject, const Line& line) {
    if (line.tag != "name" && !keeps_all_) return true;
    const bool is_word = is_one_of(line.tag, {"def", "synonym", "xref"});
    const std::string text = is_word ? first_word(line.value) : unescaped(line.value);
    const Term value = line.tag == "subset"
                           ? Builder::iri(identifiers_.iri(text))
                           : literal(text, line.tag.starts_with("is_") ? concat(ns::xsd, "boolean") : "");
    builder_.annotate(annotation_property(line), Builder::iri(subject.text()), value);
    return true;
  }

  const Document& document_;
  Builder& builder_;
  bool keeps_all_;
  Identifiers identifiers_;
  TermMap<Terms> intersections_;  // several stanzas may share an id
  TermMap<Terms> unions_;
  std::size_t counted_ = 0;  // the offset up to which lines have been counted
  std::size_t line_number_ = 1;
};

}  // namespace
}  // namespace obo

void read_obo(const Document& document, Builder& builder) {
  obo::OboReader(document, builder).read();
}

}  // namespace surmise
