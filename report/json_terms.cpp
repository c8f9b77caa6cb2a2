#include "report/json_terms.hpp"

#include "owl/manchester.hpp"

namespace surmise {

void write_term(JsonWriter& json, Term term, const Names& names) {
  json.object([&] {
    json.field("functional", functional(term));
    json.field("text", render(term, names));
  });
}

void write_terms(JsonWriter& json, std::span<const Term> terms, const Names& names) {
  json.array(terms, [&](Term term) { write_term(json, term, names); });
}

}  // namespace surmise
