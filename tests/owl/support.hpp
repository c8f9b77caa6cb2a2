#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "owl/load.hpp"
#include "tests/support/notation.hpp"

namespace surmise {

inline std::string sample(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream("tests/owl/samples/" + name).rdbuf();
  return text.str();
}

// The logical axioms in alphabetical order, with labels.
inline std::string shown(const Ontology& ontology) {
  const Names names(ontology);
  std::vector<std::string> lines;
  for (const Axiom axiom : ontology.axioms) lines.push_back(render(axiom, names));
  std::sort(lines.begin(), lines.end());
  return join(lines, "; ");
}

class Folder {
 public:
  Folder() : path_(std::filesystem::temp_directory_path() / "surmise-test-XXXXXX") { mkdtemp(path_.data()); }
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder() { std::filesystem::remove_all(path_); }

  [[nodiscard]] const std::string& path() const { return path_; }

  // Returns the path of the new file.
  std::string add(const std::string& name, std::string_view content) {
    const std::filesystem::path file = std::filesystem::path(path_) / name;
    std::filesystem::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << content;
    return file;
  }

 private:
  std::string path_;
};

}  // namespace surmise
