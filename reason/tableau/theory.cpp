#include "reason/tableau/theory.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/scan.hpp"

namespace surmise::tableau {
namespace {

bool is_chain(Axiom axiom) {
  return axiom.is(Kind::TransitiveObjectProperty) ||
         (axiom.is(Kind::SubObjectPropertyOf) && axiom[0].is(Kind::ObjectPropertyChain) &&
          axiom[0].operands().size() > 1);
}

bool shapes_hierarchy(Axiom axiom) {
  const Kind kind = axiom.kind();
  return kind == Kind::SubObjectPropertyOf || kind == Kind::EquivalentObjectProperties ||
         kind == Kind::InverseObjectProperties || kind == Kind::SymmetricObjectProperty ||
         kind == Kind::TransitiveObjectProperty;
}

class Compiler {
 public:
  explicit Compiler(Theory& theory)
      : theory_(theory), rules_(theory.rules), lexicon_(rules_.lexicon), roles_(lexicon_.roles) {}

  // Which properties are simple must be known before any class expression is compiled.
  void run(std::span<const Axiom> axioms, const Budget& budget) {
    lexicon_.reserve(axioms.size() / 2);
    Terms chains;
    scan(axioms, budget, [&](Axiom axiom) {
      if (!shapes_hierarchy(axiom)) return;
      if (axiom.has(HasUniversalRole)) {
        note(axiom, is_trivial(axiom));
      } else if (is_chain(axiom)) {
        chains.push_back(axiom);
      } else {
        add_hierarchy(axiom);
      }
    });
    sort_unique(chains);  // which one of an irregular set is left out must not depend on their order
    for (const Axiom axiom : chains) {
      budget.check();
      note(axiom, add_chain(axiom));
    }
    for (const auto& [sub, super] : inclusions_)
      rules_.add_consequence(lexicon_.marker(sub), lexicon_.marker(super));
    if (mentions_empty_role_) rules_.add_everywhere(lexicon_.only(roles_.id(Term::empty_role()), bottom));
    scan(axioms, budget, [&](Axiom axiom) {
      if (is_logical_axiom(axiom.kind()) && !shapes_hierarchy(axiom))
        note(axiom, lexicon_.supported(axiom) && add(axiom));
    });
  }

 private:
  void note(Axiom axiom, bool used) {
    if (!used) theory_.left_out.push_back(axiom);
  }

  static bool is_trivial(Axiom axiom) {
    const auto parts = axiom.operands();
    const auto universal = [](Role role) { return role.has(HasUniversalRole); };
    return axiom.is(Kind::SubObjectPropertyOf) ? universal(axiom[1])
                                               : std::all_of(parts.begin(), parts.end(), universal);
  }

  RoleIds role_ids(std::span<const Role> roles) {
    RoleIds ids;
    for (const Role role : roles) {
      mentions_empty_role_ |= role.has(HasEmptyRole);
      ids.push_back(roles_.id(role));
    }
    return ids;
  }

  void include(RoleId sub, RoleId super) {
    roles_.add_inclusion(sub, super);
    inclusions_.emplace_back(sub, super);
    inclusions_.emplace_back(inverted(sub), inverted(super));
  }

  void add_hierarchy(Axiom axiom) {
    if (axiom.is(Kind::SubObjectPropertyOf)) {
      const Role sub = axiom[0].is(Kind::ObjectPropertyChain) ? axiom[0][0] : axiom[0];
      const RoleIds ids = role_ids(std::array{sub, axiom[1]});
      return include(ids[0], ids[1]);
    }
    RoleIds same = role_ids(axiom.operands());
    if (axiom.is(Kind::SymmetricObjectProperty)) same.push_back(same[0]);
    if (!axiom.is(Kind::EquivalentObjectProperties)) same[1] = inverted(same[1]);
    for (std::size_t i = 0; i < same.size(); ++i) include(same[i], same[(i + 1) % same.size()]);
  }

  bool add_chain(Axiom axiom) {
    const RoleId super = role_ids(axiom.operands().last(1))[0];
    return roles_.add_chain(
        axiom.is(Kind::TransitiveObjectProperty) ? RoleIds{super, super} : role_ids(axiom[0].operands()),
        super);
  }

  bool add_disjoint_roles(Axiom axiom) {
    Terms members(axiom.operands().begin(), axiom.operands().end());
    std::erase_if(members, [](Role role) { return role.has(HasEmptyRole); });
    if (axiom.has(HasUniversalRole)) return false;
    RoleIds ids = role_ids(members);
    if (!std::all_of(ids.begin(), ids.end(), [&](RoleId role) { return roles_.simple(role); })) return false;
    if (axiom.is(Kind::AsymmetricObjectProperty) && !ids.empty()) ids.push_back(inverted(ids[0]));
    roles_.add_disjoint(ids);
    return true;
  }

  void add_subclass(Concept sub, Concept super) {
    if (sub.is(Kind::Class) && !super.has(HasIndividual))
      return rules_.add_told(lexicon_.compile(sub), super);
    const Code condition = lexicon_.compile(sub);
    const Code consequence = lexicon_.compile(super);
    if (sub.is(Kind::Class)) return rules_.add_consequence(condition, consequence);
    rules_.add_everywhere(lexicon_.any_of({negated(condition), consequence}));
  }

  void add_equivalent(std::span<const Concept> members) {
    const auto named =
        std::find_if(members.begin(), members.end(), [](Concept c) { return c.is(Kind::Class); });
    for (const Concept member : members) {
      const Concept centre = named == members.end() ? members[0] : *named;
      if (member == centre) continue;
      add_subclass(centre, member);
      add_subclass(member, centre);
    }
  }

  void add_disjoint(std::span<const Term> members, Code (Lexicon::*compile)(Term)) {
    Codes codes;
    for (const Term member : members) codes.push_back((lexicon_.*compile)(member));
    rules_.add_disjoint(codes);
  }

  void add_property_assertion(Axiom axiom) {
    const bool positive = axiom.is(Kind::ObjectPropertyAssertion);
    const Code subject = lexicon_.nominal(axiom[1]);
    if (positive && !axiom.has(HasUniversalRole | HasEmptyRole)) {
      theory_.edges.push_back({roles_.id(axiom[0]), subject, lexicon_.nominal(axiom[2])});
      return;
    }
    const Code value = lexicon_.compile(Term::make(Kind::ObjectHasValue, {axiom[0], axiom[2]}));
    rules_.add_consequence(subject, positive ? value : negated(value));
  }

  bool add_inclusions(Axiom axiom) {
    const Terms parts = inclusions(axiom);
    if (!std::all_of(parts.begin(), parts.end(), [&](Axiom part) { return lexicon_.supported(part); }))
      return false;
    for (const Axiom part : parts) add_subclass(part[0], part[1]);
    return true;
  }

  bool add(Axiom axiom) {
    const auto parts = axiom.operands();
    switch (axiom.kind()) {
      case Kind::SubClassOf: add_subclass(axiom[0], axiom[1]); return true;
      case Kind::EquivalentClasses: add_equivalent(parts); return true;
      case Kind::DisjointClasses: add_disjoint(parts, &Lexicon::compile); return true;
      case Kind::DifferentIndividuals: add_disjoint(parts, &Lexicon::nominal); return true;
      case Kind::DisjointUnion:
        add_equivalent(std::array{axiom[0], Term::make(Kind::ObjectUnionOf, parts.subspan(1))});
        add_disjoint(parts.subspan(1), &Lexicon::compile);
        return true;
      case Kind::SameIndividual:
        for (const Individual other : parts.subspan(1)) {
          const Code same = lexicon_.nominal(other);
          rules_.add_consequence(same, lexicon_.nominal(parts[0]));
        }
        return true;
      case Kind::ClassAssertion: {
        const Code subject = lexicon_.nominal(axiom[1]);
        rules_.add_consequence(subject, lexicon_.compile(axiom[0]));
        return true;
      }
      case Kind::ObjectPropertyAssertion:
      case Kind::NegativeObjectPropertyAssertion: add_property_assertion(axiom); return true;
      case Kind::DisjointObjectProperties:
      case Kind::AsymmetricObjectProperty: return add_disjoint_roles(axiom);
      case Kind::ReflexiveObjectProperty:  // unlike Self in general, fine for a composite property
        if (axiom.has(HasUniversalRole | HasEmptyRole)) {
          rules_.add_everywhere(axiom.has(HasEmptyRole) ? bottom : top);
        } else {
          rules_.add_everywhere(lexicon_.self(roles_.id(axiom[0])));
        }
        return true;
      default: return is_inclusion(axiom) && add_inclusions(axiom);
    }
  }

  Theory& theory_;
  Rules& rules_;
  Lexicon& lexicon_;
  Roles& roles_;
  std::vector<std::pair<RoleId, RoleId>> inclusions_;
  bool mentions_empty_role_ = false;
};

}  // namespace

Theory compile_theory(std::span<const Axiom> axioms, const Budget& budget) {
  Theory theory;
  Compiler(theory).run(axioms, budget);
  return theory;
}

}  // namespace surmise::tableau
