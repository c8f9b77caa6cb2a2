// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

// How much is shown.
constexpr std::size_t factors_shown = 6;
constexpr std::size_t alternatives_shown = 3;           // of each
constexpr std::size_t unfoldings_shown = 3;             // of a fixpoint
constexpr std::uint32_t largest_unfolding_shown = 120;  // in symbols
constexpr std::size_t names_shown = 20;                 // in each list of a classification
constexpr std::size_t violations_warned_of = 5;
constexpr std::size_t sample_of_axioms = 20;            // of a group that is left out
constexpr std::size_t axioms_worth_a_remark = 1000;     // that witnesses add to a view
constexpr std::uint32_t longest_literal_shown = 2000;   // in symbols
constexpr std::uint32_t smallest_named_part = 12;       // in symbols, that is printed once if it is repeated
constexpr std::uint64_t saving_worth_a_name = 24;       // in symbols

// Text, in columns.
constexpr std::size_t text_width = 100;
constexpr std::size_t widest_aligned_cell = 60;
constexpr std::size_t column_of_rules = 60;

// The drawing of an argument; lengths are in pixels.
constexpr std::size_t most_axioms_drawn = 60;
constexpr std::size_t letters_in_a_box = 38;  // on one line
constexpr std::size_t lines_in_a_box = 4;
constexpr double letter_width = 7.3;
constexpr double line_height = 15;
constexpr double row_gap = 52;
constexpr double column_gap = 36;
constexpr double margin = 10;
constexpr double detour = 70;                 // how far an edge swings out to pass other nodes

// clang-format on
}  // namespace surmise::tuning
