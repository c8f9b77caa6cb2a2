#include "api/commands.hpp"
#include "api/commands/hitting_sets.hpp"

namespace surmise::api {

void declare(Options& options, AbduceRequest& request) {
  options.section("The question");
  options.option(
      "--observe", "AXIOM", request.observe,
      "What should follow, in Manchester syntax: 'A SubClassOf B', 'ann Type Flu', 'ann knows bob'.");
  options.option("--observations", "FILE", request.observations,
                 "An ontology whose logical axioms should follow.");
  declare(options, "--forget", {request.forget, request.forget_file, request.forget_branch},
          "A class or property that no explanation may use. Default: what the observation concludes.");
  declare(options, "--abducibles", {request.abducibles, request.abducibles_file, request.abducibles_branch},
          "A class or property that explanations may use; all others are forgotten.");
  options.option("--unwanted", "AXIOM", request.unwanted, "Drop the explanations that would entail this.");

  options.section("The search");
  options.choice("--method", request.method, method_words(), "How to find explanations. Default: support.");
  options.choice("--filter", request.filter, filter_words(),
                 "approximate is quicker, but may leave redundant explanations in. Default: full.");
  options.option("--patience", "STEPS", request.patience, patience_help);
  options.option("--threads", "N", request.threads, threads_help);
  declare_settings(options, request);

  options.option("--prefer", "TERM", request.prefer, "Of equivalent explanations, keep one with this name.");
  options.option("--weights", "FILE", request.weights,
                 "Costs of names, which order the list: one 'TERM NUMBER' a line.");
  options.option(
      "--edits", "N", request.edits,
      "How many simple axioms to suggest, each of which is enough. Default: 20 for a missing subclass "
      "link, unless the format is json and a signature is given; else 0.");
  options.option("--refine", "N", request.refine,
                 "Go N levels deeper, each by forgetting the names in an explanation.");
  options.option("--refine-width", "N", request.refine_width,
                 "How many explanations of each answer to refine. Default: 10; 0 for all.");
  options.toggle("--why", request.why, "Show the ontology's axioms that make each explanation work.");
  options.toggle("--left-out", request.left_out, left_out_help);
  options.toggle("--stats", request.stats, "Give the time and the counts of each phase.");
  declare_hitting_sets(options, request);
}

void declare_settings(Options& options, AbduceRequest& request) {
  options.section("The search");
  options.choice("--logic", request.logic, logic_words(),
                 "alc uses only the ontology's ALC axioms. Default: full.");
  options.section("The answer");
  options.option("--max-explanations", "N", request.max_explanations,
                 "How many to list, best first. Default: 100; 0 for all.");
  options.choice("--profile", request.profile, profile_words(),
                 "el keeps edits to what ELK reads. Default: dl.");
}

void declare_patch(Options& options, AbduceRequest& request) {
  options.section("The answer");
  options.option("--pick", "N", request.pick,
                 "Write explanation N, or edit eN, as an ontology to the -o file: RDF/XML for .owl, OWL/XML "
                 "for .owx, or else functional syntax.");
  options.option("--unfold", "N", request.unfold, "How often --pick unfolds a fixpoint. Default: 3.");
}

}  // namespace surmise::api
