#include "owl/load.hpp"

#include "owl/read/readers.hpp"

namespace surmise {
namespace {
Ontology load(const Document& document, const LoadOptions& options, const Budget& budget) {
  Builder builder(options, budget);
  builder.exchange_source({0, "", [](auto, auto) {}, [&](auto) { document.fail("imports cannot be read"); }});
  if (detect_syntax(document) != Syntax::Functional) document.fail("only functional syntax can be read");
  read_functional(document, builder);
  return builder.finish();
}
}  // namespace

Ontology load_ontology(const std::string& path, const LoadOptions& options, const Budget& budget) {
  return load(Document(path, budget), options, budget);
}

Ontology parse_ontology(std::string_view content, const std::string& name, const LoadOptions& options,
                        const Budget& budget) {
  return load(Document(content, name, budget), options, budget);
}

}  // namespace surmise
