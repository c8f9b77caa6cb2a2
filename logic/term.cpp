#include "logic/term.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <limits>

#include "logic/term_store.hpp"
#include "logic/tuning.hpp"

namespace surmise {
namespace {

using detail::Node;
using detail::Store;

std::uint64_t mix(std::uint64_t state, std::uint64_t value) {
  state = (state ^ value) * 0x9E3779B97F4A7C15ULL;
  return state ^ (state >> 29U);
}

std::uint8_t own_features(Kind kind) {
  switch (kind) {
    case Kind::LeastFixpoint:
    case Kind::GreatestFixpoint: return HasFixpoint;
    case Kind::Variable: return HasVariable;
    case Kind::NamedIndividual:
    case Kind::AnonymousIndividual: return HasIndividual;
    case Kind::ObjectInverseOf: return HasInverse;
    case Kind::DataProperty:
    case Kind::Datatype: return HasData;
    case Kind::ObjectHasSelf:
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality: return HasCounting;
    default: return 0;
  }
}

Node atom_node(Kind kind, std::string_view text) {
  // Thing and Nothing hash as the classes they are, so that looking up their IRIs finds them.
  const Kind seed = kind == Kind::Thing || kind == Kind::Nothing ? Kind::Class : kind;
  const std::uint64_t digest = mix(XXH3_64bits(text.data(), text.size()), static_cast<std::uint64_t>(seed));
  return {digest, text.data(), static_cast<std::uint32_t>(text.size()), 1, 0, kind, own_features(kind)};
}

Node compound_node(Kind kind, std::span<const Term> operands) {
  Node node{mix(1, static_cast<std::uint64_t>(kind)),
            operands.data(),
            static_cast<std::uint32_t>(operands.size()),
            0,
            0,
            kind,
            own_features(kind)};
  std::uint64_t size = 1;
  for (const Term operand : operands) {
    node.digest = mix(mix(node.digest, operand.digest()), 0);
    node.height = std::max(node.height, operand.height() + 1);
    node.features |= Store::node(operand).features;
    size += operand.size();
  }
  node.size =
      static_cast<std::uint32_t>(std::min<std::uint64_t>(size, std::numeric_limits<std::uint32_t>::max()));
  return node;
}

// The built-in terms are constants, so they are the first to be made.
Store& store() {
  static Store& ready = []() -> Store& {
    const TermScope::Use forever(TermScope::process());
    const auto built_in = [](Kind kind, std::string_view name, std::uint8_t features) {
      const std::string iri = "http://www.w3.org/2002/07/owl#" + std::string(name);
      Node node = atom_node(kind, iri);
      node.features = features;
      Store::instance().intern(node, true);
    };
    built_in(Kind::Thing, "Thing", 0);
    built_in(Kind::Nothing, "Nothing", 0);
    built_in(Kind::ObjectProperty, "topObjectProperty", HasUniversalRole);
    built_in(Kind::ObjectProperty, "bottomObjectProperty", HasEmptyRole);
    return Store::instance();
  }();
  return ready;
}

[[maybe_unused]] const Store& with_built_ins = store();

}  // namespace

Term Term::atom(Kind kind, std::string_view text) {
  return store().intern(atom_node(kind, text), true);
}

Term Term::find(Kind kind, std::string_view text) {
  return store().intern(atom_node(kind, text), false);
}

Term Term::make(Kind kind, std::span<const Term> operands) {
  if (const auto first = first_set_operand(kind); first && operands.size() > *first + 1) {
    const auto set = operands.subspan(*first);
    if (std::adjacent_find(set.begin(), set.end(), std::greater_equal<>()) != set.end()) {
      Terms sorted(operands.begin(), operands.end());
      const auto start = sorted.begin() + static_cast<std::ptrdiff_t>(*first);
      std::sort(start, sorted.end());
      sorted.erase(std::unique(start, sorted.end()), sorted.end());
      return store().intern(compound_node(kind, sorted), true);
    }
  }
  return store().intern(compound_node(kind, operands), true);
}

std::uint32_t Term::id_limit() {
  return store().id_limit();
}

void sort_unique(Terms& terms) {
  if (terms.size() < tuning::terms_worth_keys) {
    std::sort(terms.begin(), terms.end());
  } else {  // fetch each digest once, rather than at every comparison
    std::vector<std::pair<std::uint64_t, Term>> keyed;
    keyed.reserve(terms.size());
    for (const Term term : terms) keyed.emplace_back(term.digest(), term);
    std::sort(keyed.begin(), keyed.end());
    std::transform(keyed.begin(), keyed.end(), terms.begin(), [](const auto& pair) { return pair.second; });
  }
  terms.erase(std::unique(terms.begin(), terms.end()), terms.end());
}

}  // namespace surmise
