// What can be asked. Each field means what the flag of that name means to the command, whose --help describes
// it. Axioms and class expressions are in Manchester syntax.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace surmise {
inline namespace v1 {

using Texts = std::vector<std::string>;

// How to read an ontology.
struct Source {
  std::string path = {};  // "-" for standard input
  Texts catalog = {};
  bool skip_missing_imports = false;
  Texts prefix = {};
  bool labels_only = false;  // quicker, but what is written lacks the other annotations
};

struct AbduceRequest {
  Texts observe = {};
  Texts forget = {};      // by default, what the observation concludes
  Texts abducibles = {};  // or the complement of `forget`
  std::string method = "support";
  std::size_t max_explanations = 100;
  unsigned threads = 0;
  bool why = false;

  Texts observations = {};
  Texts forget_file = {};
  Texts forget_branch = {};
  Texts abducibles_file = {};
  Texts abducibles_branch = {};
  Texts unwanted = {};
  std::string filter = "full";
  std::string logic = "full";
  std::optional<std::uint64_t> patience = {};
  Texts prefer = {};
  std::string weights = {};
  std::optional<std::size_t> edits = {};
  std::string profile = "dl";
  unsigned refine = 0;
  std::size_t refine_width = 10;
  bool left_out = false;
  bool stats = false;

  // With the method "hitting-set".
  std::string allow = {};
  bool no_loops = false;
  Texts individuals = {};
  std::size_t max_length = 0;
  bool semantically_minimal = false;
  std::string algorithm = {};
  bool split = false;

  std::string pick = {};  // such as "1" or "e2"
  std::optional<unsigned> unfold = {};
  std::string patch_format = "ofn";  // or "owx" or "rdf"
  bool trace = false;
  // Of the report: "text", "markdown" or "html". If one is given, edits are suggested as for people.
  std::string format = {};
};
using Query = AbduceRequest;

struct CheckRequest {
  Texts entails = {};
  Texts entails_file = {};
  bool why = false;
  bool left_out = false;
  std::string format = "text";  // or "markdown" or "html"
};

struct ClassifyRequest {
  bool left_out = false;
  std::optional<std::uint64_t> patience = {};
  unsigned threads = 0;
  std::string format = "text";  // or "markdown" or "html"; or "ofn", "owx" or "rdf" for the inferred axioms
};

struct ForgetRequest {
  Texts forget = {};
  Texts forget_file = {};
  Texts forget_branch = {};
  Texts keep = {};
  Texts keep_file = {};
  Texts keep_branch = {};
  std::string method = "support";
  std::optional<unsigned> unfold = {};
  bool no_witnesses = false;
  bool left_out = false;
  std::string format =
      "text";  // or "markdown" or "html"; or "ofn", "owx" or "rdf" for the view as an ontology
};

struct MatchRequest {
  std::string request = {};
  std::string offer = {};
  std::string offers = {};
  std::string offers_of = {};
  std::string minimal = {};
  std::string weights = {};
  bool left_out = false;
};

struct GenerateRequest {
  std::string observe = "mixed";
  std::string axioms = "1-10";
  std::string forget = "1-30%";
  std::size_t count = 1;
  std::uint64_t seed = 1;
};

struct ConvertRequest {
  bool labels_only = false;
  std::string format = "ofn";  // or "owx" or "rdf"
};

struct InfoRequest {
  std::string list = {};
};

}  // namespace v1
}  // namespace surmise
