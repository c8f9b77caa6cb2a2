#include "owl/read/imports.hpp"

#include <algorithm>
#include <charconv>
#include <set>

#include "logic/error.hpp"
#include "owl/read/readers.hpp"
#include "owl/read/xml.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

namespace fs = std::filesystem;

bool is_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

// Empty unless it is a file IRI.
fs::path path_of(std::string_view iri) {
  if (!iri.starts_with("file:")) return {};
  iri.remove_prefix(iri.starts_with("file://localhost/") ? 16 : (iri.starts_with("file:///") ? 7 : 5));
  std::string path;
  for (std::size_t i = 0; i < iri.size(); ++i) {
    unsigned byte = 0;
    const char* digits = iri.data() + i + 1;
    const bool encoded = iri[i] == '%' && i + 2 < iri.size() &&
                         std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    path += encoded ? static_cast<char>(byte) : (iri[i] == '\\' ? '/' : iri[i]);
    if (encoded) i += 2;
  }
  return path;
}

// OASIS XML catalogs, as Protégé and ROBOT write them.
class CatalogReader : public XmlReader {
 public:
  CatalogReader(const Document& document, const Budget& budget, const fs::path& path)
      : XmlReader(document, budget, ' '), bases_{file_iri(path)} {}

  std::vector<ImportFinder::CatalogEntry> entries;
  std::vector<fs::path> next_catalogs;

 private:
  void start(std::string_view qualified, Attributes attributes) override {
    const std::string_view name = local_name(qualified);
    if (bases_.size() == 1 && name != "catalog") fail("this is not an XML catalog");
    const auto value = [&](std::string_view key) { return attribute(attributes, key).value_or(""); };
    bases_.push_back(resolve_iri(bases_.back(), value("base")));
    const auto target = [&](std::string_view key) { return resolve_iri(bases_.back(), value(key)); };
    if (name == "uri") entries.push_back({ontology_key(value("name")), target("uri"), false});
    if (name == "system") entries.push_back({ontology_key(value("systemId")), target("uri"), false});
    if (name == "rewriteURI")
      entries.push_back({std::string(value("uriStartString")), target("rewritePrefix"), true});
    if (name == "nextCatalog") next_catalogs.push_back(path_of(target("catalog")));
  }
  void end() override { bases_.pop_back(); }

  std::vector<std::string> bases_;
};

std::vector<ImportFinder::CatalogEntry> read_catalogs(const fs::path& first, const Budget& budget) {
  std::vector<ImportFinder::CatalogEntry> entries;
  std::vector<fs::path> paths{first};
  std::set<fs::path> seen;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    std::error_code ignored;
    if ((i > 0 && !is_file(paths[i])) || !seen.insert(fs::weakly_canonical(paths[i], ignored)).second)
      continue;
    const Document document(paths[i].string(), budget);
    CatalogReader reader(document, budget, paths[i]);
    reader.parse();
    entries.insert(entries.end(), reader.entries.begin(), reader.entries.end());
    paths.insert(paths.end(), reader.next_catalogs.begin(), reader.next_catalogs.end());
  }
  std::stable_partition(entries.begin(), entries.end(), [](const auto& entry) { return !entry.is_prefix; });
  return entries;
}

std::string_view stem_of(std::string_view name) {
  return name.substr(0, name.find('.'));
}

bool may_be_ontology(fs::path name) {
  if (name.extension() == ".gz") name = name.stem();
  return is_one_of(fold_case(name.extension().string()), {".owl", ".rdf", ".rdfs", ".xml", ".owx", ".ofn",
                                                          ".fss", ".ttl", ".n3", ".nt", ".omn", ".obo"});
}

// The ontology IRI and version IRI. The reading stops as soon as they are known.
std::vector<std::string> identity_of(const Document& document, const fs::path& path, const Budget& budget) {
  struct Found {
    std::vector<std::string> keys;
  };
  const LoadOptions options;
  Builder builder(options, budget);
  const auto stop = [](std::string_view iri, std::string_view version) {
    throw Found{{ontology_key(iri), ontology_key(version)}};
  };
  builder.exchange_source({0, file_iri(path), stop, {}});
  try {
    read_document(detect_syntax(document), document, builder);
  } catch (const Found& found) {
    return found.keys;
  }
  return {};
}

}  // namespace

std::string ontology_key(std::string_view iri) {
  return std::string(iri.substr(0, iri.find_last_not_of("#/") + 1));
}

std::string file_iri(const fs::path& path) {
  std::error_code ignored;
  std::string iri = "file://";
  for (const char c : fs::absolute(path, ignored).lexically_normal().string()) {
    iri += c == '%' || c == '#' || c == '?' ? "%" + hexadecimal(static_cast<unsigned char>(c), 2)
                                            : std::string(1, c);
  }
  return escape_iri(iri, true);
}

std::optional<fs::path> ImportFinder::find(std::string_view iri, const std::vector<fs::path>& folders) {
  dead_entry_.clear();
  std::vector<fs::path> catalogs(options_.catalogs.begin(), options_.catalogs.end());
  for (const fs::path& folder : folders) {
    if (is_file(folder / "catalog-v001.xml")) catalogs.push_back(folder / "catalog-v001.xml");
  }
  for (const fs::path& catalog : catalogs) {
    if (auto found = from_catalog(catalog, iri)) return found;
  }
  for (const fs::path& folder : folders) {
    const fs::path direct = folder / (has_scheme(iri) ? path_of(iri) : fs::path(iri));
    if (is_file(direct)) return direct;
    if (auto found = from_folder(folder, iri)) return found;
  }
  return std::nullopt;
}

void ImportFinder::check_catalogs() {
  for (const std::string& catalog : options_.catalogs) catalogs_[catalog] = read_catalogs(catalog, budget_);
}

std::optional<fs::path> ImportFinder::from_catalog(const fs::path& catalog, std::string_view iri) {
  if (!catalogs_.contains(catalog)) catalogs_[catalog] = read_catalogs(catalog, budget_);
  const std::string key = ontology_key(iri);
  for (const auto& [name, target, is_prefix] : catalogs_[catalog]) {
    if (is_prefix ? !iri.starts_with(name) : name != key) continue;
    const std::string located = concat(target, is_prefix ? iri.substr(name.size()) : "");
    const fs::path path = catalog.parent_path() / path_of(located);
    if (is_file(path)) return path;
    dead_entry_ = printable(concat(catalog.string(), " points to ", located, ", which is not a file here"));
  }
  return std::nullopt;
}

std::optional<fs::path> ImportFinder::from_folder(const fs::path& folder, std::string_view iri) {
  const std::string key = ontology_key(iri);
  std::vector<std::pair<bool, fs::path>> files;  // those named like the IRI come first
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error);
       !error && entry != fs::directory_iterator(); entry.increment(error)) {
    const fs::path name = entry->path().filename();
    const bool is_namesake = stem_of(name.native()) == stem_of(short_name(key));
    if ((is_namesake || may_be_ontology(name)) && is_file(entry->path()))
      files.emplace_back(!is_namesake, folder / name);
  }
  std::sort(files.begin(), files.end());
  for (const auto& [unlike, file] : files) {
    if (is_ontology(file, key)) return file;
  }
  return std::nullopt;
}

bool ImportFinder::is_ontology(const fs::path& file, std::string_view key) {
  if (!identities_.contains(file)) {
    try {
      const Document document(file.string(), budget_);
      if (document.text().find(stem_of(short_name(key))) == std::string_view::npos) return false;
      identities_[file] = identity_of(document, file, budget_);
    } catch (const InputError&) {
      identities_[file] = {};  // a neighbour that cannot be read is not the import
    }
  }
  const std::vector<std::string>& keys = identities_[file];
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

}  // namespace surmise
