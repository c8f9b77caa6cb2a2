#include "tests/abduce/finite_models.hpp"

#include <z3++.h>

#include <map>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"

namespace surmise::testing {
namespace {

class Encoding {
 public:
  explicit Encoding(unsigned size) : size_(size), solver_(context(), z3::solver::simple()) {}

  bool is_satisfiable() { return solver_.check() == z3::sat; }
  void require_statement(Concept statement) { solver_.add(members(statement, known_)[0]); }

  void require(Axiom axiom) {
    if (is_inclusion(axiom) || is_assertion(axiom)) return require_statement(statement(axiom));
    for (unsigned d = 0; d < size_; ++d) {
      for (unsigned e = 0; e < size_; ++e) require_at(axiom, d, e);
    }
  }

 private:
  using Set = std::vector<z3::expr>;
  using Sets = std::map<Term, Set>;

  static z3::context& context() {
    static z3::context shared;
    return shared;
  }

  void require_at(Axiom axiom, unsigned d, unsigned e) {
    const z3::expr first =
        axiom[0].is(Kind::ObjectPropertyChain) ? path(axiom[0].operands(), d, e) : edge(axiom[0], d, e);
    switch (axiom.kind()) {
      case Kind::SubObjectPropertyOf: return solver_.add(z3::implies(first, edge(axiom[1], d, e)));
      case Kind::InverseObjectProperties: return solver_.add(first == edge(axiom[1], e, d));
      case Kind::SymmetricObjectProperty: return solver_.add(first == edge(axiom[0], e, d));
      case Kind::TransitiveObjectProperty:
        for (unsigned f = 0; f < size_; ++f)
          solver_.add(z3::implies(first && edge(axiom[0], e, f), edge(axiom[0], d, f)));
        return;
      default: throw std::logic_error("no encoding for " + functional(axiom));
    }
  }

  z3::expr path(std::span<const Role> steps, unsigned d, unsigned e) {
    if (steps.size() == 1) return edge(steps[0], d, e);
    z3::expr any = context().bool_val(false);
    for (unsigned f = 0; f < size_; ++f) any = any || (edge(steps[0], d, f) && path(steps.subspan(1), f, e));
    return any;
  }

  [[nodiscard]] z3::expr variable(Term name, unsigned d, unsigned e = 0) const {
    return context().constant(context().int_symbol(static_cast<int>((name.id() * size_ + d) * size_ + e)),
                              context().bool_sort());
  }

  z3::expr edge(Role role, unsigned d, unsigned e) {
    if (role == Term::universal_role()) return context().bool_val(true);
    return role.is(Kind::ObjectInverseOf) ? edge(role[0], e, d) : variable(role, d, e);
  }

  const Set& members(Term c, Sets& known) {
    Sets& store = c.has(HasVariable) ? known : known_;
    if (const auto found = store.find(c); found != store.end()) return found->second;
    Set set;
    if (is_fixpoint(c.kind())) {  // a monotone function on n elements reaches its fixpoint in n steps
      set.assign(size_, context().bool_val(c.is(Kind::GreatestFixpoint)));
      for (unsigned step = 0; step < size_; ++step) {
        Sets inner;
        std::copy_if(known.begin(), known.end(), std::inserter(inner, inner.end()),
                     [](const auto& entry) { return entry.first.is(Kind::Variable); });
        inner.insert_or_assign(c[0], set);
        set = members(c[1], inner);
      }
    } else {
      for (unsigned d = 0; d < size_; ++d) set.push_back(member(c, d, known));
    }
    if (c.is(Kind::NamedIndividual)) {
      z3::expr_vector places(context());
      for (const z3::expr& place : set) places.push_back(place);
      solver_.add(z3::mk_or(places) && z3::atmost(places, 1));
    }
    return store.emplace(c, std::move(set)).first->second;
  }

  z3::expr member(Term c, unsigned d, Sets& known) {
    z3::expr_vector parts(context());
    const auto successors = [&](Role role, Concept filler, bool inside) {
      for (unsigned e = 0; e < size_; ++e)
        parts.push_back(edge(role, d, e) &&
                        (inside ? members(filler, known)[e] : !members(filler, known)[e]));
      return parts;
    };
    switch (c.kind()) {
      case Kind::Thing:
      case Kind::Nothing: return context().bool_val(c == Term::thing());
      case Kind::Class:
      case Kind::NamedIndividual: return variable(c, d);
      case Kind::ObjectComplementOf: return !members(c[0], known)[d];
      case Kind::ObjectSomeValuesFrom: return z3::mk_or(successors(c[0], c[1], true));
      case Kind::ObjectAllValuesFrom: return !z3::mk_or(successors(c[0], c[1], false));
      case Kind::ObjectMinCardinality: return z3::atleast(successors(c[1], c[2], true), *value_of(c[0]));
      case Kind::ObjectMaxCardinality: return z3::atmost(successors(c[1], c[2], true), *value_of(c[0]));
      case Kind::ObjectHasSelf: return edge(c[0], d, d);
      default:
        for (const Term part : c.operands()) parts.push_back(members(part, known)[d]);
        return c.is(Kind::ObjectIntersectionOf) ? z3::mk_and(parts) : z3::mk_or(parts);
    }
  }

  unsigned size_;
  z3::solver solver_;
  Sets known_;
};

}  // namespace

bool has_model(const Terms& axioms, Concept statement, unsigned size) {
  Encoding encoding(size);
  for (const Axiom axiom : axioms) encoding.require(axiom);
  encoding.require_statement(statement);
  return encoding.is_satisfiable();
}

}  // namespace surmise::testing
