#include <algorithm>
#include <tuple>

#include "logic/term_map.hpp"
#include "owl/manchester.hpp"
#include "owl/manchester/parser.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

// The members of a set are ordered by their plain text, so that every style shows the same order.
struct Piece {
  std::string plain;
  std::string styled;

  friend Piece operator+(Piece a, const Piece& b) {
    a.plain += b.plain;
    a.styled += b.styled;
    return a;
  }
};

// The keyword that stands between the operands.
std::string_view infix(Kind kind) {
  using enum Kind;
  switch (kind) {
    case ObjectIntersectionOf:
    case DataIntersectionOf: return "and";
    case ObjectUnionOf:
    case DataUnionOf: return "or";
    case ObjectPropertyChain: return "o";
    case ObjectSomeValuesFrom:
    case DataSomeValuesFrom: return "some";
    case ObjectAllValuesFrom:
    case DataAllValuesFrom: return "only";
    case ObjectHasValue:
    case DataHasValue: return "value";
    case ObjectMinCardinality:
    case DataMinCardinality: return "min";
    case ObjectMaxCardinality:
    case DataMaxCardinality: return "max";
    case ObjectExactCardinality:
    case DataExactCardinality: return "exactly";
    case SubClassOf: return "SubClassOf";
    case EquivalentClasses:
    case DatatypeDefinition: return "EquivalentTo";
    case DisjointClasses: return "DisjointWith";
    case SubObjectPropertyOf:
    case SubDataPropertyOf: return "SubPropertyOf";
    case InverseObjectProperties: return "InverseOf";
    case ObjectPropertyDomain:
    case DataPropertyDomain: return "Domain";
    case ObjectPropertyRange:
    case DataPropertyRange: return "Range";
    case SameIndividual: return "SameAs";
    case DifferentIndividuals: return "DifferentFrom";
    default: return {};
  }
}

bool is_complement(Term term) {
  return term.is(Kind::ObjectComplementOf) || term.is(Kind::DataComplementOf);
}

bool needs_no_brackets(Term term) {
  return term.kind() <= Kind::Literal || term.is(Kind::ObjectOneOf) || term.is(Kind::DataOneOf) ||
         term.is(Kind::DatatypeRestriction);
}

class Renderer {
 public:
  Renderer(const Names& names, const RenderStyle& style) : names_(names), style_(style) {}

  Piece whole(Term term) {
    if (is_entity(term.kind())) return name(term);
    if (term.kind() < Kind::ObjectIntersectionOf) return data_or_atom(term);
    return term.kind() < Kind::SubClassOf ? expression(term) : axiom(term);
  }

 private:
  [[nodiscard]] Piece text(std::string_view plain) const {
    return {std::string(plain), style_.text ? style_.text(plain) : std::string(plain)};
  }
  [[nodiscard]] Piece word(std::string_view plain) const {
    return {std::string(plain), style_.keyword ? style_.keyword(plain) : std::string(plain)};
  }
  [[nodiscard]] Piece spaced(std::string_view plain) const { return text(" ") + word(plain) + text(" "); }

  Piece name(Term entity) {
    const auto [place, is_new] = shown_.try_emplace(entity);
    if (is_new) {
      const std::string plain = names_.display(entity);
      place->second = {plain, style_.name ? style_.name(entity, plain) : plain};
    }
    return place->second;
  }

  Piece bracketed(Term term) {
    return needs_no_brackets(term) ? whole(term) : text("(") + whole(term) + text(")");
  }
  Piece member(Term term) {
    return is_complement(term) && needs_no_brackets(term[0]) ? whole(term) : bracketed(term);
  }

  // Names first, then the rest, each in alphabetical order. A lone member stands `least` times.
  Piece set(std::span<const Term> terms, const Piece& separator, Piece (Renderer::*show)(Term),
            std::size_t least = 1) {
    std::vector<std::pair<int, Piece>> pieces;
    for (const Term term : terms) {
      const int rank = is_atom(term.kind()) ? 0 : (is_complement(term) && is_atom(term[0].kind()) ? 1 : 2);
      pieces.emplace_back(term.is(Kind::Variable) ? 3 : rank, (this->*show)(term));
    }
    if (pieces.size() == 1 && least == 2) pieces.push_back(pieces[0]);
    std::sort(pieces.begin(), pieces.end(), [](const auto& a, const auto& b) {
      return std::tie(a.first, a.second.plain) < std::tie(b.first, b.second.plain);
    });
    Piece out;
    for (const auto& [rank, piece] : pieces) {
      if (!out.plain.empty()) out = std::move(out) + separator;
      out = std::move(out) + piece;
    }
    return out;
  }
  Piece list(std::span<const Term> terms) { return set(terms, text(", "), &Renderer::whole); }

  Piece literal_value(Term term) {
    const std::string_view value = term[0].text();
    const std::string_view type = term[1].text();
    if (type.starts_with(ns::xsd) && short_name(type) == "integer" && is_number(value)) return text(value);
    const std::string quoted = in_quotes(value, '"');
    if (!term[2].text().empty()) return text(concat(quoted, "@", term[2].text()));
    if (type == xsd_string) return text(quoted);
    return text(quoted + "^^") + (is_built_in(type) ? name(term[1]) : text(concat("<", type, ">")));
  }

  Piece facet(Term term) {
    std::string symbol = concat("<", term[0].text(), ">");
    for (const auto& known : manchester::facet_symbols) {
      if (term[0].text() == concat(ns::xsd, known.name)) symbol = known.symbol;
    }
    return text(symbol + " ") + whole(term[1]);
  }

  Piece data_or_atom(Term term) {
    switch (term.kind()) {
      case Kind::ObjectInverseOf: return word("inverse") + text(" ") + whole(term[0]);
      case Kind::ObjectPropertyChain: {
        Piece out = whole(term[0]);
        for (const Role link : term.operands().subspan(1)) out = std::move(out) + spaced("o") + whole(link);
        return out;
      }
      case Kind::Literal: return literal_value(term);
      case Kind::Facet: return facet(term);
      case Kind::DatatypeRestriction:
        return whole(term[0]) + text("[") + list(term.operands().subspan(1)) + text("]");
      default: return is_atom(term.kind()) ? text(printable(functional(term))) : expression(term);
    }
  }

  Piece expression(Term term) {
    const Kind kind = term.kind();
    if (is_complement(term)) return word("not") + text(" ") + bracketed(term[0]);
    if (kind == Kind::ObjectOneOf || kind == Kind::DataOneOf)
      return text("{") + list(term.operands()) + text("}");
    if (kind == Kind::ObjectHasSelf) return whole(term[0]) + text(" ") + word("Self");
    if (is_fixpoint(kind)) {
      return word(kind == Kind::LeastFixpoint ? "least" : "greatest") + text(" ") + whole(term[0]) +
             text(" . (") + whole(term[1]) + text(")");
    }
    if (first_set_operand(kind)) return set(term.operands(), spaced(infix(kind)), &Renderer::member, 2);
    if (term[0].is(Kind::Number)) {
      const Piece bound = whole(term[1]) + spaced(infix(kind)) + whole(term[0]);
      return term[2] == Term::thing() ? bound : bound + text(" ") + bracketed(term[2]);
    }
    return whole(term[0]) + spaced(infix(kind)) + bracketed(term[1]);
  }

  Piece set_axiom(Axiom term) {
    std::string label(keyword(term.kind()));
    if (!infix(term.kind()).empty() && term.operands().size() == 2) {
      return set(term.operands(), spaced(infix(term.kind())), &Renderer::whole);
    }
    if (label.ends_with("Properties"))
      label = label.starts_with("Disjoint") ? "DisjointProperties" : "EquivalentProperties";
    return word(label + ":") + text(" ") + list(term.operands());
  }

  Piece axiom(Axiom term) {
    using enum Kind;
    const Kind kind = term.kind();
    switch (kind) {
      case ClassAssertion: return whole(term[1]) + spaced("Type") + whole(term[0]);
      case ObjectPropertyAssertion:
      case DataPropertyAssertion: return triple(term);
      case NegativeObjectPropertyAssertion:
      case NegativeDataPropertyAssertion: return word("not") + text(" (") + triple(term) + text(")");
      case DisjointUnion:
        return whole(term[0]) + spaced("DisjointUnionOf") + list(term.operands().subspan(1));
      case HasKey: return whole(term[0]) + spaced("HasKey") + list(term.operands().subspan(1));
      case FunctionalDataProperty: return word("Functional:") + text(" ") + whole(term[0]);
      case DLSafeRule: return word("Rule:") + text(" " + printable(term[0].text()));
      default: break;
    }
    if (!is_logical_axiom(kind)) return text(printable(functional(term)));
    if (kind >= FunctionalObjectProperty && kind <= TransitiveObjectProperty) {
      const std::size_t index =
          static_cast<std::size_t>(kind) - static_cast<std::size_t>(FunctionalObjectProperty);
      return word(concat(manchester::characteristics[index], ":")) + text(" ") + whole(term[0]);
    }
    if (term[0].is(ObjectPropertyChain) && term[0].operands().size() == 1) {
      return whole(term[1]) + spaced("SubPropertyChain") + whole(term[0]);
    }
    return first_set_operand(kind) ? set_axiom(term) : whole(term[0]) + spaced(infix(kind)) + whole(term[1]);
  }

  Piece triple(Axiom term) {
    return whole(term[1]) + text(" ") + whole(term[0]) + text(" ") + whole(term[2]);
  }

  const Names& names_;
  const RenderStyle& style_;
  TermMap<Piece> shown_;
};

}  // namespace

std::string render(Term term, const Names& names, const RenderStyle& style) {
  return Renderer(names, style).whole(term).styled;
}

}  // namespace surmise
