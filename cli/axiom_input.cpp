#include "cli/axiom_input.hpp"

#include "logic/error.hpp"
#include "owl/manchester.hpp"

namespace surmise::cli {

Terms parse_axioms(const std::string& flag, const std::vector<std::string>& texts, Names& names,
                   Session& session) {
  Terms axioms;
  for (const std::string& text : texts) {
    std::vector<std::string> notes;
    try {
      axioms.push_back(parse_axiom(text, names, {.notes = &notes}));
    } catch (const InputError& error) {
      const std::string which = texts.size() > 1 ? " no. " + std::to_string(axioms.size() + 1) : "";
      throw InputError(flag + which + ": " + error.what());
    }
    for (const std::string& note : notes) session.warn(note);
    names.add({&axioms.back(), 1});
  }
  return axioms;
}

}  // namespace surmise::cli
