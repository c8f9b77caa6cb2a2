#include "owl/line_files.hpp"

#include "logic/error.hpp"
#include "logic/term_map.hpp"
#include "owl/manchester.hpp"
#include "owl/read/document.hpp"
#include "owl/spelling.hpp"
#include "owl/term_list.hpp"

namespace surmise {
namespace {

constexpr std::size_t none = std::string_view::npos;

void for_entries(const std::string& path, const Budget& budget, std::vector<std::string>& warnings,
                 const std::function<void(std::string_view, std::size_t)>& read) {
  const Document document(path, budget);
  if (!document.warning().empty()) warnings.push_back(document.warning());
  std::string_view text = document.text();
  for (std::size_t number = 1; !text.empty(); ++number) {
    budget.check();
    const std::string_view line = trim(take_line(text));
    try {
      if (!line.empty() && line[0] != '#') read(line, number);
    } catch (const InputError& error) {
      throw InputError(concat(document.name(), ":", std::to_string(number), ": ", error.what()));
    }
  }
}

// The first `wanted` that is outside the quotes of any word, or `none`.
std::size_t find_unquoted(std::string_view line, const auto& wanted) {
  for (std::size_t at = 0; at < line.size(); ++at) {
    const bool starts_word = at == 0 || is_space(line[at - 1]) || line[at - 1] == '(';
    if (const auto quotes = starts_word ? opening_quotes(line.substr(at)) : std::nullopt) {
      if (const std::size_t end = line.find(quotes->close, at + quotes->open.size()); end != none) at = end;
    } else if (wanted(at)) {
      return at;
    }
  }
  return none;
}

// A name ends at a colon before a space, which no CURIE or IRI has. So that "Flat #4: ..." can be a name, a
// comment is a `#` with a space on both sides here.
std::size_t end_of_name(std::string_view line) {
  const std::size_t at = find_unquoted(line, [&](std::size_t i) {
    const bool before_space = i + 1 == line.size() || is_space(line[i + 1]);
    return before_space && (line[i] == ':' || (line[i] == '#' && is_space(line[i - 1])));
  });
  return at != none && line[at] == ':' ? at : none;
}

bool is_weight(std::string_view text) {
  std::string digits(text);
  if (const std::size_t point = digits.find('.'); point != none) digits.erase(point, 1);
  return is_number(digits);
}

}  // namespace

std::vector<NamedExpression> read_expressions(const std::string& path, const Names& names,
                                              const Budget& budget, std::vector<std::string>& warnings) {
  std::vector<NamedExpression> entries;
  for_entries(path, budget, warnings, [&](std::string_view line, std::size_t number) {
    std::string_view name;
    std::string expression(line);
    if (const std::size_t end = end_of_name(line); end != none) {
      name = trim(line.substr(0, end));
      expression.replace(0, end + 1, end + 1, ' ');  // keeps the columns in messages right
    }
    entries.push_back(
        {std::string(inside_quotes(name).value_or(name)), parse_concept(expression, names), number});
  });
  return entries;
}

std::vector<std::pair<Term, std::string>> read_weights(const std::string& path, const Names& names,
                                                       std::vector<std::string>& warnings) {
  std::vector<std::pair<Term, std::string>> weights;
  TermSet seen;
  for_entries(path, Budget(), warnings, [&](std::string_view line, std::size_t) {
    const auto starts_comment = [&](std::size_t i) { return line[i] == '#' && is_space(line[i - 1]); };
    line = trim(line.substr(0, find_unquoted(line, starts_comment)));
    const std::size_t gap = line.find_last_of(" \t");
    if (gap == none) throw InputError("expected a name, a space and a weight, but found " + excerpt(line));
    const std::string_view weight = line.substr(gap + 1);
    if (!is_weight(weight))
      throw InputError("a weight is a number such as 3 or 0.25 and is not negative, but found " +
                       excerpt(weight));
    std::string_view name = trim(line.substr(0, gap));
    if (name.ends_with(':')) name.remove_suffix(1);
    for (const Term term : signature_term(name, names)) {
      if (term == Term::thing() || term == Term::nothing())
        throw InputError(excerpt(name) + " is built in and takes no weight");
      if (!seen.insert(term).second) throw InputError(excerpt(name) + " has a weight already");
      weights.emplace_back(term, weight);
    }
  });
  if (weights.empty()) warnings.push_back(path + ": is empty, or has only comments");
  return weights;
}

}  // namespace surmise
