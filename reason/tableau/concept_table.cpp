#include "reason/tableau/concept_table.hpp"

#include <algorithm>

#include "logic/concepts.hpp"
#include "logic/signature.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::tableau {
namespace {

std::array<std::uint16_t, 2> costs(unsigned positive, unsigned negative) {
  constexpr unsigned most = 60000;
  return {static_cast<std::uint16_t>(std::min(positive, most)),
          static_cast<std::uint16_t>(std::min(negative, most))};
}

bool is_universal(Role role) {
  return role.has(HasUniversalRole);
}

}  // namespace

ConceptTable::ConceptTable() {
  append({.form = Form::Top, .global = true});
  fresh_atom();
}

Code ConceptTable::append(const Entry& entry) {
  return entries_.add(entry) * 2;
}

void ConceptTable::seal() {
  entries_.seal();
  by_hash_.seal();
  by_term_.seal();
}

Code ConceptTable::intern(Entry entry, std::span<const Code> parts) {
  auto hash = static_cast<std::uint64_t>(entry.form);
  const auto mix = [&](std::uint64_t value) {
    hash = (hash + value + 1) * 0x9E3779B97F4A7C15ULL;
    hash ^= hash >> 29U;
  };
  mix((std::uint64_t{entry.role} << 32U) | entry.filler);
  mix(entry.first);
  for (const Code part : parts) mix(part);
  for (; const Code* found = by_hash_.find(hash); ++hash) {
    const Entry& known = (*this)[*found];
    if (known.form != entry.form || known.role != entry.role || known.filler != entry.filler) continue;
    if (entry.form != Form::And
            ? known.first == entry.first
            : known.size == parts.size() && std::equal(parts.begin(), parts.end(), operands(*found).begin()))
      return *found;
  }
  by_hash_.set(hash, size() * 2);
  if (entry.form == Form::And) {
    entry.first = static_cast<std::uint32_t>(operands_.size());
    entry.size = static_cast<std::uint32_t>(parts.size());
    operands_.insert(operands_.end(), parts.begin(), parts.end());
  }
  return append(entry);
}

Code ConceptTable::fresh_atom() {
  return append({.cost = costs(tuning::atom_cost, 0)});
}

Code ConceptTable::marker(RoleId role) {
  if (role >= markers_.size()) markers_.resize(role + 1, no_code);
  if (markers_[role] == no_code) markers_[role] = fresh_atom();
  return markers_[role];
}

Code ConceptTable::nominal(Individual individual) {
  if (const Code* found = by_term_.find(individual)) return *found;
  by_term_.set(individual, size() * 2);
  return append({.form = Form::Nominal, .cost = costs(tuning::merge_cost, 0), .first = nominal_count_++});
}

Code ConceptTable::all_of(Codes parts) {
  std::sort(parts.begin(), parts.end());
  parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  if (!parts.empty() && parts[0] == top) parts.erase(parts.begin());
  if (parts.size() < 2) return parts.empty() ? top : parts[0];
  Entry entry{.form = Form::And, .global = true};
  unsigned sum = 0;
  unsigned least = ~0U;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i] == bottom || (i > 0 && parts[i] == negated(parts[i - 1]))) return bottom;
    const Entry& part = (*this)[parts[i]];
    entry.global &= part.global;
    entry.fixpoint |= part.fixpoint;
    entry.recursive |= part.recursive;
    sum = costs(sum + cost(parts[i]), 0)[0];
    least = std::min(least, cost(negated(parts[i])));
  }
  entry.cost = costs(sum, least + 1);
  return intern(entry, parts);
}

Code ConceptTable::any_of(Codes parts) {
  for (Code& part : parts) part = negated(part);
  return negated(all_of(std::move(parts)));
}

Codes ConceptTable::flattened(Code code) const {
  Codes parts;
  Codes open{code};
  absl::flat_hash_set<Code> seen;
  for (std::size_t i = 0; i < open.size(); ++i) {
    for (const Code operand : operands(open[i])) {
      const Code part = signed_like(code, operand);
      if (!is_and(operand)) {
        parts.push_back(part);
      } else if (seen.insert(part).second) {
        open.push_back(part);
      }
    }
  }
  return parts;
}

Code ConceptTable::restriction(Form form, RoleId role, Code filler, std::uint32_t number) {
  if (filler == bottom) return bottom;
  const Entry& inner = (*this)[filler];
  return intern(
      {.form = form,
       .fixpoint = inner.fixpoint,
       .recursive = inner.recursive || !roles.simple(role),
       .cost = costs(tuning::successor_cost + cost(filler), 1 + std::min(cost(negated(filler)), 2U)),
       .role = role,
       .filler = filler,
       .first = number});
}

Code ConceptTable::some(RoleId role, Code filler) {
  return restriction(Form::Some, role, filler);
}

Code ConceptTable::at_least(const Count& number, RoleId role, Code filler) {
  if (number < 2) return number == 0 ? top : some(role, filler);
  const auto [place, fresh] = number_ids_.try_emplace(number, static_cast<std::uint32_t>(numbers_.size()));
  if (fresh) numbers_.push_back(number);
  return restriction(Form::AtLeast, role, filler, place->second);
}

Code ConceptTable::self(RoleId role) {
  return intern({.form = Form::Self, .cost = costs(tuning::successor_cost, 0), .role = role & ~1U});
}

Code ConceptTable::exists(Role role, Code filler) {
  if (role.has(HasEmptyRole)) return bottom;
  return is_universal(role) ? somewhere(filler) : some(roles.id(role), filler);
}

// ∃∇.(S ⊓ C) is S ⊓ ∃∇.C for a statement S, and ∃∇.({a} ⊓ C) is an assertion.
Code ConceptTable::somewhere(Code filler) {
  Codes statements;
  Codes local;
  Code subject = no_code;
  for (const Code part : is_and(filler) ? flattened(filler) : Codes{filler}) {
    if (subject == no_code && !is_negative(part) && form(part) == Form::Nominal) {
      subject = part;
    } else {
      ((*this)[part].global ? statements : local).push_back(part);
    }
  }
  const Code type = all_of(std::move(local));
  Entry entry{.global = true, .fixpoint = (*this)[type].fixpoint, .recursive = (*this)[type].recursive};
  if (form(type) == Form::Top) {
    statements.push_back(type);
  } else if (subject == no_code) {
    entry.form = Form::Somewhere;
    entry.filler = type;
    entry.cost = costs(1, tuning::inclusion_cost);  // a new element disturbs nothing
    statements.push_back(intern(entry));
  } else {
    entry.form = Form::At;
    entry.role = subject;
    entry.filler = type & ~1U;
    entry.cost = costs(cost(entry.filler), cost(negated(entry.filler)));
    statements.push_back(signed_like(type, intern(entry)));
  }
  return all_of(std::move(statements));
}

// On a composite property only single edges are counted, which refutes nothing that is satisfiable.
Code ConceptTable::cardinality(Concept expression) {
  if (expression.is(Kind::ObjectHasSelf)) {
    if (expression[0].has(HasEmptyRole)) return bottom;
    return is_universal(expression[0]) ? top : self(roles.id(expression[0]));
  }
  const Code filler = compile(expression[2]);
  const auto from = [&](const Count& number) {
    if (number == 0) return top;
    if (number == 1 || expression[1].has(HasEmptyRole)) return exists(expression[1], filler);
    return at_least(number, roles.id(expression[1]), filler);
  };
  const Count number = integer_of(expression[0].text());
  const Code lower = expression.is(Kind::ObjectMaxCardinality) ? top : from(number);
  const Code upper = expression.is(Kind::ObjectMinCardinality) ? top : negated(from(number + 1));
  return all_of({lower, upper});
}

// A fixpoint and its complement share an entry, so that they clash without being unfolded.
Code ConceptTable::fixpoint(Concept expression) {
  const bool least = expression.is(Kind::LeastFixpoint);
  const Concept complement = negation(expression);
  // The body is compiled when it is unfolded, which is too late for an individual to become a root.
  if (expression.has(HasIndividual)) {
    for (const Individual named : atoms_of({&expression, 1}, Kind::NamedIndividual)) nominal(named);
  }
  const Code greatest = append({.form = Form::Fixpoint,
                                .fixpoint = true,
                                .recursive = true,
                                .cost = costs(tuning::successor_cost, 4 * tuning::successor_cost),
                                .term = least ? complement : expression});
  const Code code = least ? negated(greatest) : greatest;
  by_term_.set(complement, negated(code));
  return code;
}

Code ConceptTable::translate(Concept expression) {
  Codes parts;
  switch (expression.kind()) {
    case Kind::Thing: return top;
    case Kind::Nothing: return bottom;
    case Kind::ObjectComplementOf: return negated(compile(expression[0]));
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf:
      parts.reserve(expression.operands().size());
      for (const Concept part : expression.operands()) parts.push_back(compile(part));
      return expression.is(Kind::ObjectUnionOf) ? any_of(std::move(parts)) : all_of(std::move(parts));
    case Kind::ObjectOneOf:
      for (const Individual member : expression.operands()) parts.push_back(nominal(member));
      return any_of(std::move(parts));
    case Kind::ObjectSomeValuesFrom: return exists(expression[0], compile(expression[1]));
    case Kind::ObjectAllValuesFrom: return negated(exists(expression[0], negated(compile(expression[1]))));
    case Kind::ObjectHasValue: return exists(expression[0], nominal(expression[1]));
    case Kind::ObjectHasSelf:
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality: return cardinality(expression);
    case Kind::LeastFixpoint:
    case Kind::GreatestFixpoint: return fixpoint(expression);
    case Kind::Class: return append({.cost = costs(tuning::atom_cost, 0), .term = expression});
    default: return fresh_atom();
  }
}

Code ConceptTable::compile(Concept expression) {
  if (const Code* found = by_term_.find(expression)) return *found;
  const Code code = translate(expression);
  by_term_.set(expression, code);
  return code;
}

// The automaton of a composite role (Horrocks, Kutz and Sattler, 2006), written as two equations:
//   ∀r.C = ∀edge(r).End ⊓ ∀whole.End ⊓ ∀left.∀r.C        End = C ⊓ ∀right.End ⊓ (∀r.C if r is transitive)
Code ConceptTable::along_paths(Code universal) {
  const RoleId role = (*this)[universal].role;
  const Roles::Paths paths = roles.paths(role);
  const auto follow = [&](const std::vector<RoleIds>& chains, Code target, Codes& out) {
    for (const RoleIds& chain : chains) {
      Code code = target;
      for (std::size_t step = chain.size(); step-- > 0;) code = only(chain[step], code);
      out.push_back(code);
    }
  };
  Codes at_end{negated((*this)[universal].filler), paths.transitive ? universal : top};
  Code end = all_of(at_end);
  if (!paths.right.empty() && end != bottom) {
    end = append({.form = Form::Fixpoint, .fixpoint = (*this)[universal].fixpoint, .recursive = true});
    follow(paths.right, end, at_end);
    const Code body = all_of(std::move(at_end));
    entries_.edit(end / 2).unfolded = body;
  }
  Codes at_start{negated(restriction(Form::Step, role, negated(end)))};
  follow(paths.whole, end, at_start);
  follow(paths.left, universal, at_start);
  return all_of(std::move(at_start));
}

Code ConceptTable::unfolded(Code code) {
  if ((*this)[code].unfolded == no_code) {
    const Term term = (*this)[code].term;
    const Code body = term ? compile(unfold(term, term)) : negated(along_paths(code | 1U));
    entries_.edit(code / 2).unfolded = body;
  }
  return signed_like(code, (*this)[code].unfolded);
}

}  // namespace surmise::reason::tableau
