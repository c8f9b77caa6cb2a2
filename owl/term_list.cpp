#include "owl/term_list.hpp"

#include "logic/concepts.hpp"
#include "logic/error.hpp"
#include "logic/signature.hpp"
#include "logic/term_map.hpp"
#include "owl/read/document.hpp"
#include "owl/spelling.hpp"
#include "owl/text.hpp"
#include "owl/tuning.hpp"

namespace surmise {
namespace {

constexpr std::array signature_kinds{Kind::Class, Kind::ObjectProperty};

bool is_one_name(const Terms& found) {
  return found.size() == 1 || (found.size() == 2 && found[0].text() == found[1].text());
}

std::string_view without_comment(std::string_view line) {
  const auto quotes = opening_quotes(line);
  std::size_t at = quotes ? line.find(quotes->close, quotes->open.size()) : 0;
  for (at = line.find('#', at == std::string_view::npos ? 0 : at); at < line.size();
       at = line.find('#', at + 1)) {
    if (at == 0 || is_space(line[at - 1])) return trim_invisible(line.substr(0, at));
  }
  return line;
}

// The first cell of a row of CSV or TSV, with CSV's quoting taken off.
std::string first_cell(std::string_view row) {
  if (!row.starts_with('"')) {
    const std::size_t tab = row.find('\t');
    if (tab != std::string_view::npos) return std::string(row.substr(0, tab));
    // A comma may be part of a label, so only empty cells are taken off.
    return std::string(row.substr(0, row.find_last_not_of(",; ") + 1));
  }
  std::string cell;
  for (std::size_t i = 1; i < row.size() && (row[i] != '"' || row.substr(++i).starts_with('"')); ++i)
    cell += row[i];
  return cell;
}

struct Entry {
  std::string name;  // empty on a line without a term
  Terms found;
};

// A label may hold what otherwise starts a comment or ends a cell, so the plainest reading that is known
// wins.
Entry read_entry(std::string_view line, const Names& names) {
  line = trim_invisible(line);
  const std::string_view name = without_comment(line);
  if (name.empty() || name.starts_with("sep=")) return {};
  if (Terms found = names.candidates(name, signature_kinds); !found.empty())
    return {std::string(name), std::move(found)};
  const std::string cell = first_cell(name);
  for (const std::string_view reading : {line, trim_invisible(cell)}) {
    if (reading == name) continue;
    if (Terms found = names.candidates(reading, signature_kinds); !found.empty())
      return {std::string(reading), std::move(found)};
  }
  const std::string_view last = without_comment(trim_invisible(cell));
  return last.empty() ? Entry() : Entry{std::string(last), names.candidates(last, signature_kinds)};
}

// The names directly below each. An equivalence stands between its members, which spares a link for each
// pair.
TermMap<Terms> stated_links(std::span<const Axiom> axioms) {
  TermMap<Terms> below;
  const auto link = [&](Term sub, Term super) {
    for (const Term child : disjuncts(sub)) {
      if (!child.is(Kind::Class) && !child.is(Kind::ObjectProperty) && !is_logical_axiom(child.kind()))
        continue;
      for (const Term parent : conjuncts(super)) below[parent].push_back(child);
    }
  };
  for (const Axiom axiom : axioms) {
    if (axiom.is(Kind::SubClassOf) || axiom.is(Kind::SubObjectPropertyOf)) {
      link(axiom[0], axiom[1]);
    } else if (axiom.is(Kind::DisjointUnion)) {
      for (const Term part : axiom.operands().subspan(1)) link(part, axiom[0]);
    } else if (axiom.is(Kind::EquivalentClasses) || axiom.is(Kind::EquivalentObjectProperties)) {
      for (const Term member : axiom.operands()) {
        link(member, axiom);
        link(axiom, member);
      }
    }
  }
  return below;
}

}  // namespace

Terms signature_term(std::string_view name, const Names& names) {
  Terms found = names.candidates(name, signature_kinds);
  if (is_one_name(found)) return found;
  throw InputError(found.empty() ? names.unknown(name, signature_kinds) : Names::ambiguous(name, found));
}

Terms read_term_file(const std::string& path, const Names& names, std::vector<std::string>& warnings) {
  const Document document(path, Budget());
  Terms terms;
  std::vector<std::string> unknown;
  std::string_view text = document.text();
  for (std::size_t line = 1; !text.empty(); ++line) {
    const auto [name, found] = read_entry(take_line(text), names);
    terms.insert(terms.end(), found.begin(), found.end());
    if (is_one_name(found) || name.empty()) continue;
    const std::string place = concat(document.name(), ":", std::to_string(line), ": ");
    if (!found.empty()) throw InputError(place + Names::ambiguous(name, found));
    unknown.push_back(place + (unknown.size() < tuning::lines_with_suggestions
                                   ? names.unknown(name, signature_kinds)
                                   : "unknown class or object property " + excerpt(name)));
  }
  if (terms.empty() && !unknown.empty()) throw InputError(unknown[0] + " (no term in this file is known)");
  if (terms.empty()) warnings.push_back(document.name() + ": is empty, or has only comments");
  if (!document.warning().empty()) warnings.push_back(document.warning());
  warnings.insert(warnings.end(), unknown.begin(), unknown.end());
  sort_unique(terms);
  return terms;
}

Terms branch(std::string_view name, const Names& names, std::span<const Axiom> axioms) {
  TermMap<Terms> below = stated_links(axioms);
  Terms members = signature_term(name, names);
  if (members[0] == Term::thing()) return atoms_of(axioms, Kind::Class);
  TermSet seen(members.begin(), members.end());
  for (std::size_t i = 0; i < members.size(); ++i) {
    for (const Term child : below[members[i]]) {
      if (seen.insert(child).second) members.push_back(child);
    }
  }
  std::erase_if(members, [](Term member) { return is_logical_axiom(member.kind()); });
  sort_unique(members);
  return members;
}

}  // namespace surmise
