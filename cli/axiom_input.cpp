#include "cli/axiom_input.hpp"

#include "logic/error.hpp"
#include "owl/manchester.hpp"

namespace surmise::cli {

Terms parse_axioms(const std::string& flag, const std::vector<std::string>& texts, Names& names,
                   Session& session, std::vector<LastOperand>* last_operands) {
  Terms axioms;
  for (const std::string& text : texts) {
    std::vector<std::string> notes;
    try {
      axioms.push_back(parse_axiom(text, names, {.notes = &notes, .last_operands = last_operands}));
    } catch (const InputError& error) {
      const std::string which = texts.size() > 1 ? " no. " + std::to_string(axioms.size() + 1) : "";
      throw InputError(flag + which + ": " + error.what());
    }
    session.warn_each(notes);
    names.add({&axioms.back(), 1});
  }
  return axioms;
}

}  // namespace surmise::cli
