// What the Tab key offers at the prompt.
#pragma once

#include <string>
#include <vector>

namespace surmise::cli {

struct Completion {
  std::size_t start = 0;             // where in the line the unfinished word begins
  std::string replacement;           // the word, taken as far as all the matches agree
  std::vector<std::string> matches;  // sorted
};

// Completes the last word of the line, which may be a name with an open quote. Letter case and the quotes
// around a label need not be typed.
Completion complete(std::string_view line, const std::vector<std::string>& words);

}  // namespace surmise::cli
