#include "cli/signature_input.hpp"

#include "owl/term_list.hpp"

namespace surmise::cli {

void SignatureInput::declare(Flags& flags, const std::string& flag, const char* help) {
  flags.option(flag.c_str(), "TERM", terms_, help);
  flags.option((flag + "-file").c_str(), "FILE", files_, "The same for a file of one term a line.");
  flags.option((flag + "-branch").c_str(), "TERM", branches_, "The same for a term and all below it.");
}

Terms SignatureInput::read(OntologyInput& input, Session& session) const {
  Terms all;
  const auto add = [&](const Terms& more) { all.insert(all.end(), more.begin(), more.end()); };
  for (const std::string& term : terms_) add(signature_term(term, input.names()));
  for (const std::string& top : branches_) add(branch(top, input.names(), input.ontology().axioms));
  for (const std::string& file : files_) {
    session.claim_input(file);
    std::vector<std::string> warnings;
    add(read_term_file(file, input.names(), warnings));
    session.warn_each(warnings);
  }
  sort_unique(all);
  return all;
}

}  // namespace surmise::cli
