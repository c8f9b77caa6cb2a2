// A libFuzzer target for everything that reads users' text. scripts/fuzz builds and runs it.
//
// SURMISE_FUZZ names the parser. Beyond not crashing, whatever is accepted must survive being written and
// read.
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <sstream>

#include "logic/error.hpp"
#include "owl/manchester.hpp"
#include "owl/read/readers.hpp"
#include "owl/term_list.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"
#include "owl/write.hpp"

namespace surmise {
namespace {

void require(bool holds, std::string_view what, std::string_view detail) {
  if (holds) return;
  std::fputs(concat(what, ": ", printable(detail), "\n").c_str(), stderr);
  std::abort();
}

void check_rendering(Axiom axiom, const Names& names) {
  const std::string text = render(axiom, names);
  require(printable(text) == text, "not printable", text);
  // Data may be shown in a form that reads back as an equivalent axiom only.
  if (axiom.is(Kind::DLSafeRule) || axiom.has(HasData)) return;
  try {
    require(parse_axiom(text, names) == axiom, "reads back as another axiom", text);
  } catch (const InputError& error) {
    require(false, "does not read back", error.what());
  }
}

void check_writing(const Ontology& ontology, Syntax syntax) {
  // XML has no way to keep an IRI relative.
  const auto is_relative = [](Term entity) { return !has_scheme(entity.text()); };
  const Terms entities = entities_in(ontology.axioms);
  if (std::any_of(entities.begin(), entities.end(), is_relative)) syntax = Syntax::Functional;
  std::ostringstream out;
  const bool is_whole = write_ontology(with_axioms(ontology, ontology.axioms), syntax, out).empty();
  try {
    const Ontology again = parse_ontology(out.view());
    // RDF has other shapes for some axioms, such as pairs for a long equivalence.
    require(!is_whole || syntax == Syntax::RdfXml || again.axioms == ontology.axioms, "changed", out.view());
  } catch (const InputError& error) {
    require(std::string_view(error.what()).ends_with("the limit"), error.what(), out.view());
  }
}

void fuzz_document(std::string_view bytes, Syntax syntax) {
  const Budget budget;
  const LoadOptions options{.all_annotations = bytes.size() % 2 == 0};
  const Document document(bytes, "input", budget);
  Builder builder(options, budget);
  builder.exchange_source({0, "http://example.org/base", [](auto, auto) {}, [](auto) {}});
  read_document(syntax, document, builder);
  const Ontology ontology = builder.finish();
  const auto is_huge = [](Axiom axiom) { return axiom.size() > 10'000; };
  if (std::any_of(ontology.axioms.begin(), ontology.axioms.end(), is_huge)) return;
  const Names names(ontology);
  for (const Axiom axiom : ontology.axioms) check_rendering(axiom, names);
  check_writing(ontology, std::array{Syntax::Functional, Syntax::OwlXml, Syntax::RdfXml}[bytes.size() % 3]);
  detect_syntax(document);
}

// The text as an axiom, and as a file of terms.
void fuzz_names(std::string_view bytes) {
  static const Names names(load_ontology("tests/owl/samples/zoo.ofn"));
  static std::FILE* const file = std::tmpfile();
  std::vector<std::string> notes;
  if (bytes.size() % 2 == 0) {
    check_rendering(parse_axiom(bytes, names, {.notes = &notes}), names);
  } else if (ftruncate(fileno(file), 0) == 0 && pwrite(fileno(file), bytes.data(), bytes.size(), 0) >= 0) {
    read_term_file("/dev/fd/" + std::to_string(fileno(file)), names, notes);
  }
}

void fuzz(std::string_view bytes, std::string_view target) {
  // In the order of Syntax.
  constexpr std::array<std::string_view, 6> endings{"ofn", "rdf", "owx", "ttl", "omn", "obo"};
  const auto* ending = std::find(endings.begin(), endings.end(), target);
  try {
    ending == endings.end() ? fuzz_names(bytes)
                            : fuzz_document(bytes, static_cast<Syntax>(ending - endings.begin()));
  } catch (const InputError& error) {
    require(printable(error.what()) == error.what(), "the message is not one printable line", error.what());
  }
}

}  // namespace
}  // namespace surmise

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("SURMISE_FUZZ");
  surmise::fuzz({reinterpret_cast<const char*>(data), size}, target == nullptr ? "ofn" : target);
  return 0;
}
