// Finds the local file of an imported ontology.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "owl/load.hpp"

namespace surmise {

// Ontology IRIs that differ only in a last '#' or '/' name the same ontology.
std::string ontology_key(std::string_view iri);

std::string file_iri(const std::filesystem::path& path);

class ImportFinder {
 public:
  ImportFinder(const LoadOptions& options, const Budget& budget) : options_(options), budget_(budget) {}

  // Reads the catalogs of the options now, so that a mistake in one shows even if nothing is imported.
  void check_catalogs();

  // Tries the catalogs, the IRI as a path, and the ontologies in the folders.
  std::optional<std::filesystem::path> find(std::string_view iri,
                                            const std::vector<std::filesystem::path>& folders);

  // Why the last `find` failed although a catalog had an entry; otherwise empty.
  [[nodiscard]] const std::string& dead_entry() const { return dead_entry_; }

  struct CatalogEntry {
    std::string name;
    std::string target;  // an IRI
    bool is_prefix;
  };

 private:
  std::optional<std::filesystem::path> from_catalog(const std::filesystem::path& catalog,
                                                    std::string_view iri);
  std::optional<std::filesystem::path> from_folder(const std::filesystem::path& folder, std::string_view iri);
  bool is_ontology(const std::filesystem::path& file, std::string_view key);

  const LoadOptions& options_;
  const Budget& budget_;
  std::map<std::filesystem::path, std::vector<CatalogEntry>> catalogs_;
  std::map<std::filesystem::path, std::vector<std::string>> identities_;  // the keys of each file
  std::string dead_entry_;
};

}  // namespace surmise
