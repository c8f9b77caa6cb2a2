// Opens an ontology in any supported syntax, with its imports. Nothing is ever fetched from a network.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "logic/budget.hpp"
#include "owl/ontology.hpp"

namespace surmise {

struct LoadOptions {
  std::vector<std::string> catalogs;  // tried before the catalog-v001.xml beside the file
  bool skip_missing_imports = false;
  bool all_annotations = false;  // otherwise only labels are kept, which is faster
  // Says what undeclared names are, where the syntax does not: the main ontology, for a file of observations.
  const Ontology* context = nullptr;
};

// The path "-" is standard input. The syntax and gzip are told by content. Throws InputError, LimitReached.
Ontology load_ontology(const std::string& path, const LoadOptions& options = {}, const Budget& budget = {});

// The same for a document in memory. `name` stands for the file in messages.
Ontology parse_ontology(std::string_view content, const std::string& name = "input",
                        const LoadOptions& options = {}, const Budget& budget = {});

}  // namespace surmise
