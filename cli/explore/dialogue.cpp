#include "cli/explore/dialogue.hpp"

#include <algorithm>

#include "api/conclusions.hpp"
#include "logic/error.hpp"
#include "logic/ranges.hpp"
#include "owl/spelling.hpp"
#include "owl/term_list.hpp"
#include "report/answer_document.hpp"
#include "report/edits_report.hpp"

namespace surmise::cli {
namespace {

std::pair<std::string_view, std::string_view> first_word_and_rest(std::string_view text) {
  text = trim(text);
  const std::size_t end = std::min(text.find_first_of(" \t"), text.size());
  return {text.substr(0, end), trim(text.substr(end))};
}

std::optional<std::size_t> as_number(std::string_view text) {
  return api::read_number<std::size_t>(text);
}

std::size_t number_in(std::string_view text) {
  if (const auto number = as_number(text)) return *number;
  throw InputError(concat("expected the number of an explanation, found '", text, "'"));
}

bool names_an_edit(std::string_view label) {
  return label.starts_with('e') && as_number(label.substr(1));
}

}  // namespace

std::span<const Dialogue::Verb> Dialogue::verbs() {
  static constexpr std::array all{
      Verb{"observe", "AXIOM", "Start a question, such as: observe ann Type Feverish", &Dialogue::observe,
           true},
      Verb{"also", "AXIOM", "Add to the observation.", &Dialogue::also, true},
      Verb{"refine", "N", "Look for something more specific than explanation N.", &Dialogue::refine, true},
      Verb{"reject", "N", "Drop explanation N, and whatever entails it.", &Dialogue::reject, true},
      Verb{"assume", "AXIOM", "Take an axiom as true, or explanation N, or edit eN.", &Dialogue::assume,
           true},
      Verb{"forget", "NAME", "Leave a class or property out of the explanations.", &Dialogue::forget, true},
      Verb{"keep", "NAME", "Let the explanations use a forgotten name again.", &Dialogue::keep, true},
      Verb{"back", "", "Undo the last of these steps.", &Dialogue::back, true},
      Verb{"show", "", "Show the answer again.", &Dialogue::show, false},
      Verb{"why", "", "Show it with the axioms that make each explanation work.", &Dialogue::why, false},
      Verb{"edits", "", "List simple axioms, each of which is enough.", &Dialogue::edits, false},
      Verb{"save", "N FILE", "Write explanation N or edit eN, with the assumptions, as OWL.", &Dialogue::save,
           false},
      Verb{"help", "", "List these commands.", &Dialogue::help, false},
      Verb{"quit", "", "Leave; so does Ctrl-D.", nullptr, false},
  };
  return all;
}

Dialogue::Dialogue(api::Call& call, const AbduceRequest& settings, Session& session)
    : call_(call),
      session_(session),
      exploration_(call.ontology(), call.names, api::logic_of(settings),
                   api::settings_of(settings, session)) {}

bool Dialogue::obey(std::string_view line) {
  const auto [name, argument] = first_word_and_rest(line);
  const auto verb = std::find_if(verbs().begin(), verbs().end(),
                                 [name = name](const Verb& one) { return one.name == name; });
  if (verb == verbs().end()) throw InputError(concat("unknown command '", name, "'; 'help' lists them"));
  if (argument.empty() != verb->argument.empty())
    throw InputError(concat("expected '", trim(concat(name, " ", verb->argument)), "'"));
  if (verb->act == nullptr) return false;
  budget_ = session_.next_budget();
  (this->*verb->act)(argument);
  if (verb->shows_answer) show("");
  return true;
}

Completion Dialogue::complete(std::string_view line) {
  if (line.find(' ', line.find_first_not_of(' ')) == std::string_view::npos) {
    std::vector<std::string> names;
    for (const Verb& verb : verbs()) names.emplace_back(verb.name);
    return cli::complete(line, names);
  }
  if (first_word_and_rest(line).first == "save") return {};
  if (words_.empty()) {
    words_ = {"SubClassOf", "EquivalentTo", "DisjointWith", "Type", "Domain", "Range", "some",    "only",
              "value",      "and",          "or",           "not",  "min",    "max",   "exactly", "inverse"};
    for (const Term entity : call_.ontology().entities) {
      if (!entity.is(Kind::AnnotationProperty)) words_.push_back(call_.names.display(entity));
    }
    ranges::sort(words_);
    words_.erase(std::unique(words_.begin(), words_.end()), words_.end());
  }
  return cli::complete(line, words_);
}

void Dialogue::observe(std::string_view text) {
  const auto [observed, concluded] = observation(text);
  exploration_.observe(observed, concluded, budget_);
}

void Dialogue::also(std::string_view text) {
  const auto [observed, concluded] = observation(text);
  exploration_.observe_also(observed, concluded, budget_);
}

void Dialogue::refine(std::string_view text) {
  exploration_.refine(number_in(text), budget_);
}

void Dialogue::reject(std::string_view text) {
  exploration_.reject(number_in(text), budget_);
}

void Dialogue::assume(std::string_view text) {
  exploration_.assume(as_number(text) || names_an_edit(text) ? chosen(text) : Terms{axiom(text)}, budget_);
}

void Dialogue::forget(std::string_view text) {
  exploration_.forget(signature_term(text, call_.names), budget_);
}

void Dialogue::keep(std::string_view text) {
  exploration_.keep(signature_term(text, call_.names), budget_);
}

void Dialogue::back(std::string_view /*text*/) {
  exploration_.back();
}

void Dialogue::show(std::string_view /*text*/) {
  print(exploration_.has_observation() ? &exploration_.findings() : nullptr);
}

void Dialogue::why(std::string_view /*text*/) {
  const Findings findings = exploration_.with_reasons(budget_);
  print(&findings);
}

void Dialogue::edits(std::string_view /*text*/) {
  Block root{Block::Style::Section};
  describe_edits(root, exploration_.edits(budget_));
  session_.print(root, call_.names);
}

void Dialogue::save(std::string_view text) {
  const auto [label, file] = first_word_and_rest(text);
  if (file.empty()) throw InputError("expected 'save N FILE'");
  const std::string path(inside_quotes(file).value_or(file));
  if (session_.is_input(path))
    throw InputError(path + " is part of the ontology, which a patch would replace; give another file");
  save_patch(exploration_.patch(chosen(label), budget_), path, call_, session_);
  const std::size_t assumed = exploration_.assumed().size();
  session_.print(
      printable(concat("Wrote ", label, assumed == 0 ? "" : " and " + counted(assumed, "assumption"), " to ",
                       path)) +
      ".\n");
}

void Dialogue::help(std::string_view /*text*/) {
  constexpr std::size_t column = 16;
  for (const Verb& verb : verbs()) {
    std::string usage = concat(verb.name, " ", verb.argument);
    usage.resize(column, ' ');
    session_.print(concat("  ", usage, verb.help, "\n"));
  }
}

Axiom Dialogue::axiom(std::string_view text, std::vector<LastOperand>* last_operands) {
  return call_.read_axioms("the axiom", {std::string(text)}, last_operands)[0];
}

std::pair<Axiom, Terms> Dialogue::observation(std::string_view text) {
  std::vector<LastOperand> last_operands;
  const Axiom observed = axiom(text, &last_operands);
  return {observed, api::concluded_names({observed}, last_operands)};
}

Terms Dialogue::chosen(std::string_view label) {
  if (!names_an_edit(label)) return exploration_.explanation(number_in(label)).axioms;
  return {api::chosen_edit(exploration_.edits(budget_), number_in(label.substr(1)))};
}

void Dialogue::print(const Findings* findings) {
  Block root{Block::Style::Section};
  if (findings != nullptr) {
    root = describe(*findings);
  } else {
    root.add({}, Block::Style::Section).add({"Nothing is observed yet."});
  }
  Block& question = root.children.front();
  for (const Axiom one : exploration_.assumed()) question.add({"Assumed: ", one});
  for (const Terms& axioms : exploration_.rejected()) question.add(Line{"Rejected: "} + in_a_row(axioms));
  session_.print(root, call_.names);
}

}  // namespace surmise::cli
