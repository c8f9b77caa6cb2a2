// Uniform interpolation: a view of an ontology without some names that keeps the consequences over the rest.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

enum class ViewMethod : std::uint8_t {
  Support,     // Ackermann's lemma where it needs no new construct, and resolution for the rest
  Saturation,  // resolution alone
  Semantic,    // Ackermann's lemma alone, which may fail
};

// When a view gets new classes for its repeated and recursive parts. They can make it far smaller.
enum class Helpers : std::uint8_t { Never, IfLarge, Always };

struct ViewRequest {
  Terms forgotten;  // classes and object properties
  ViewMethod method = ViewMethod::Support;
  // Whether `A SubClassOf r some B` leaves behind that B has an element if A has one, when r is forgotten.
  // The semantic method always does.
  bool witnesses = true;
  std::function<void(std::string_view phase)> progress;  // may be empty
  Helpers helpers = Helpers::Never;
};

enum class ViewStatus : std::uint8_t { Forgotten, Incomplete, Inconsistent, Limit };

struct View {
  // Whether every Boolean combination of ALC axioms over the kept names is sure to follow as before.
  [[nodiscard]] bool is_exact() const {
    return status == ViewStatus::Forgotten && in_part.empty() && unused.empty() && without_witnesses.empty();
  }

  ViewStatus status = ViewStatus::Limit;

  // The view is these three together. interpolate/wording.hpp turns them into axioms.
  Terms unchanged;   // the axioms without a forgotten name
  Terms restated;    // what disjointness, equivalence and property axioms say of their kept members
  Terms statements;  // all else (logic/axioms.hpp); they may have greatest fixpoints
  Terms helpers;     // new classes in the statements

  std::size_t replaced = 0;            // how many axioms had a forgotten name
  Terms in_part;                       // the axioms outside ALC, kept or not, that may have lost consequences
  Terms unused;                        // those that forgetting cannot use, and that are dropped
  bool consistency_undecided = false;  // the reasoner gave up on that check
  bool has_witnesses = false;          // a request without them could give a smaller view
  // Forgotten properties for which only inclusions and assertions are sure to be kept. Unless the request
  // was for that, the status is Incomplete.
  Terms without_witnesses;
  Terms not_eliminated;  // Incomplete: the names that the semantic method gave up on
  Terms costliest;       // Limit: the names that cost the most work, worst first
  std::optional<Limit> limit;
};

// Takes logical axioms in any order. A limit is reported in the view, which then has no axioms.
View make_view(Terms axioms, const ViewRequest& request, const Budget& budget);

}  // namespace surmise
