#include "report/match_report.hpp"

#include <nlohmann/json.hpp>

#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "report/document.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

using match::Match;
using match::Offer;

std::string_view meaning(match::Verdict verdict) {
  switch (verdict) {
    case match::Verdict::Full: return "Full match: the offer implies the request.";
    case match::Verdict::Potential: return "Potential match: the offer is compatible with the request.";
    case match::Verdict::Partial: return "Partial match: the offer conflicts with the request.";
    case match::Verdict::UnsatisfiableOffer:
      return "The offer is unsatisfiable by itself: nothing can be like it.";
    case match::Verdict::UnsatisfiableRequest: break;
  }
  return "The request is unsatisfiable by itself: nothing can meet it.";
}

bool has_result(const Match& match) {
  return match.verdict <= match::Verdict::Partial;
}

std::string shown(Concept expression, const Names& names) {
  return expression == Term::thing() ? "-" : render(expression, names);
}

std::string one_offer(const Match& match, const Names& names) {
  std::string text = concat(meaning(match.verdict), "\n");
  if (match.verdict == match::Verdict::Partial) {
    text +=
        concat("  Give up: ", shown(match.give_up, names), "\n  Keep:    ", shown(match.keep, names), "\n");
  }
  if (match.verdict == match::Verdict::Partial || match.verdict == match::Verdict::Potential) {
    text += concat("  Assume:  ", shown(match.assume, names), "\n  Penalty: ", match.penalty.text(), "\n");
  }
  return text;
}

using Row = std::array<std::string, 5>;

// A very long cell pushes the rest of its own row aside, and does not widen the column.
std::string aligned(const std::vector<Row>& rows) {
  std::array<std::size_t, std::tuple_size_v<Row>> widths{};
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (const std::size_t width = count_characters(row[i]); width <= tuning::widest_aligned_cell)
        widths[i] = std::max(widths[i], width);
    }
  }
  std::string text;
  for (const Row& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i)
      text.append(row[i]).append(widths[i] - std::min(widths[i], count_characters(row[i])) + 2, ' ');
    text.append(row.back()).push_back('\n');
  }
  return text;
}

std::string ranking(const std::vector<Offer>& offers, const Names& names) {
  std::vector<Row> rows{{"Offer", "Verdict", "Penalty", "Give up", "Assume"}};
  for (const Offer& offer : offers) {
    const Match& match = offer.match;
    rows.push_back({offer.name.empty() ? render(offer.description, names) : printable(offer.name),
                    has_result(match) ? std::string(word(match.verdict)) : "unsatisfiable",
                    has_result(match) ? match.penalty.text() : "-", shown(match.give_up, names),
                    shown(match.assume, names)});
  }
  return aligned(rows);
}

std::string limit_note(const MatchReport& report) {
  std::string text = concat("\nStopped: ", LimitReached(*report.limit).what(), ".");
  if (report.not_reached > 0) text += " Not reached: " + counted(report.not_reached, "offer") + '.';
  for (const Offer& offer : report.offers) {
    if (!offer.match.limit) continue;
    const std::string which =
        offer.name.empty() ? "The last result" : "The result for " + printable(offer.name);
    text += concat(" ", report.ranking ? which : "The result", " is irreducible, but may not be the best.");
  }
  return text + '\n';
}

std::string left_out_note(const MatchReport& report, const Names& names) {
  const auto& [in_part, unused] = report.left_out;
  if (in_part.empty() && unused.empty()) return {};
  std::string text = concat("\nOutside ALN: ", counted(in_part.size(), "axiom"), " used only in part, ",
                            std::to_string(unused.size()), " not at all.");
  if (!report.list_left_out) return text + " --left-out lists them.\n";
  text += '\n';
  for (const Axiom axiom : in_part) text += "  In part:    " + render(axiom, names) + '\n';
  for (const Axiom axiom : unused) text += "  Not at all: " + render(axiom, names) + '\n';
  return text;
}

Json json_offer(const Offer& offer, const Names& names) {
  const Match& match = offer.match;
  Json out = json_object(9);
  if (!offer.name.empty()) out["name"] = offer.name;
  if (offer.entity) out["iri"] = offer.entity.text();
  out["offer"] = json_term(offer.description, names);
  out["verdict"] = word(match.verdict);
  if (!has_result(match)) return out;
  out["penalty"] = json_number(match.penalty.text());
  out["give_up"] = json_term(match.give_up, names);
  out["keep"] = json_term(match.keep, names);
  out["assume"] = json_term(match.assume, names);
  out["minimal"] = !match.limit;
  return out;
}

}  // namespace

std::string_view word(match::Verdict verdict) {
  switch (verdict) {
    case match::Verdict::Full: return "full";
    case match::Verdict::Potential: return "potential";
    case match::Verdict::Partial: return "partial";
    case match::Verdict::UnsatisfiableOffer: return "unsatisfiable-offer";
    case match::Verdict::UnsatisfiableRequest: break;
  }
  return "unsatisfiable-request";
}

std::string_view match_status(const MatchReport& report) {
  if (report.limit) return "limit";
  if (!report.request_is_satisfiable) return word(match::Verdict::UnsatisfiableRequest);
  return report.ranking ? "ranked" : word(report.offers[0].match.verdict);
}

std::string match_text(const MatchReport& report, const Names& names) {
  std::string text;
  if (!report.request_is_satisfiable) {
    text = concat(meaning(match::Verdict::UnsatisfiableRequest), "\n");
  } else if (!report.offers.empty()) {
    text = report.ranking ? ranking(report.offers, names) : one_offer(report.offers[0].match, names);
  } else if (!report.limit) {
    text = "There are no offers.\n";
  }
  if (report.limit) text += limit_note(report);
  return text + left_out_note(report, names);
}

void write_match(Json& out, const MatchReport& report, const Names& names) {
  out["request"] = json_term(report.request, names);
  out["matches"] = json_long_array(report.offers.size(),
                                   [&](std::size_t i) { return json_offer(report.offers[i], names); });
  out["not_reached"] = report.not_reached;
  Json& left_out = out["left_out"] = json_object();
  left_out["in_part"] = json_terms(report.left_out.in_part, names);
  left_out["unused"] = json_terms(report.left_out.unused, names);
}

}  // namespace surmise
