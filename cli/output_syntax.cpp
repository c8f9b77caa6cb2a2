#include "cli/output_syntax.hpp"

#include "owl/text.hpp"
#include "owl/write.hpp"

namespace surmise::cli {

std::optional<Syntax> output_syntax(const Session& session) {
  if (session.flags().given("--format")) return syntax_for_path("." + session.format());
  const std::string& path = session.output_path();
  if (const auto syntax = syntax_for_path(path)) return syntax;
  for (const std::string_view ending : {".ttl", ".nt", ".omn", ".obo", ".json", ".jsonld", ".xml", ".gz"}) {
    if (!fold_case(path).ends_with(ending)) continue;
    throw UsageError(concat("cannot tell what to write for ", ending, ": use .ofn (functional syntax), .owx ",
                            "(OWL/XML) or .owl (RDF/XML), or pass --format"));
  }
  return std::nullopt;
}

}  // namespace surmise::cli
