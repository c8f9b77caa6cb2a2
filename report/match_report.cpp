#include "report/match_report.hpp"

#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "report/document.hpp"
#include "report/json_terms.hpp"

namespace surmise {
namespace {

using match::Match;
using match::Offer;
using match::Verdict;

std::string_view word(Verdict verdict) {
  switch (verdict) {
    case Verdict::Full: return "full";
    case Verdict::Potential: return "potential";
    case Verdict::Partial: return "partial";
    case Verdict::UnsatisfiableOffer: return "unsatisfiable-offer";
    case Verdict::UnsatisfiableRequest: break;
  }
  return "unsatisfiable-request";
}

std::string_view meaning(Verdict verdict) {
  switch (verdict) {
    case Verdict::Full: return "Full match: the offer implies the request.";
    case Verdict::Potential: return "Potential match: the offer is compatible with the request.";
    case Verdict::Partial: return "Partial match: the offer conflicts with the request.";
    case Verdict::UnsatisfiableOffer: return "The offer is unsatisfiable by itself: nothing can be like it.";
    case Verdict::UnsatisfiableRequest: break;
  }
  return "The request is unsatisfiable by itself: nothing can meet it.";
}

bool has_result(const Match& match) {
  return match.verdict <= Verdict::Partial;
}

std::string shown(Concept expression, const Names& names) {
  return expression == Term::thing() ? "-" : render(expression, names);
}

std::string one_offer(const Match& match, const Names& names) {
  std::string text = concat(meaning(match.verdict), "\n");
  if (match.verdict == Verdict::Partial) {
    text +=
        concat("  Give up: ", shown(match.give_up, names), "\n  Keep:    ", shown(match.keep, names), "\n");
  }
  if (match.verdict == Verdict::Partial || match.verdict == Verdict::Potential) {
    text += concat("  Assume:  ", shown(match.assume, names), "\n  Penalty: ", match.penalty.text(), "\n");
  }
  return text;
}

using Row = std::array<std::string, 5>;

// A very long cell pushes the rest of its own row aside, and does not widen the column.
std::string aligned(const std::vector<Row>& rows) {
  constexpr std::size_t widest = 60;
  std::array<std::size_t, std::tuple_size_v<Row>> widths{};
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (const std::size_t width = count_characters(row[i]); width <= widest)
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

void write_offer(JsonWriter& json, const Offer& offer, const Names& names) {
  const Match& match = offer.match;
  json.object([&] {
    if (!offer.name.empty()) json.field("name", offer.name);
    if (offer.entity) json.field("iri", offer.entity.text());
    write_term(json.key("offer"), offer.description, names);
    json.field("verdict", word(match.verdict));
    if (!has_result(match)) return;
    json.key("penalty").literal(match.penalty.text());
    write_term(json.key("give_up"), match.give_up, names);
    write_term(json.key("keep"), match.keep, names);
    write_term(json.key("assume"), match.assume, names);
    json.field("minimal", !match.limit);
  });
}

}  // namespace

std::string_view match_status(const MatchReport& report) {
  if (report.limit) return "limit";
  if (!report.request_is_satisfiable) return word(Verdict::UnsatisfiableRequest);
  return report.ranking ? "ranked" : word(report.offers[0].match.verdict);
}

std::string match_text(const MatchReport& report, const Names& names) {
  std::string text;
  if (!report.request_is_satisfiable) {
    text = concat(meaning(Verdict::UnsatisfiableRequest), "\n");
  } else if (!report.offers.empty()) {
    text = report.ranking ? ranking(report.offers, names) : one_offer(report.offers[0].match, names);
  } else if (!report.limit) {
    text = "There are no offers.\n";
  }
  if (report.limit) text += limit_note(report);
  return text + left_out_note(report, names);
}

void write_match(JsonWriter& json, const MatchReport& report, const Names& names) {
  write_term(json.key("request"), report.request, names);
  json.key("matches").array(report.offers, [&](const Offer& offer) { write_offer(json, offer, names); });
  json.field("not_reached", report.not_reached);
  json.key("left_out").object([&] {
    write_terms(json.key("in_part"), report.left_out.in_part, names);
    write_terms(json.key("unused"), report.left_out.unused, names);
  });
}

}  // namespace surmise
