// A prompt with line editing, history and completion.
//
// libedit is loaded only here, when it is needed: linking it would slow the start of every other command.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "cli/explore/completion.hpp"

namespace surmise::cli {

class Terminal {
 public:
  using Completer = std::function<Completion(std::string_view line)>;

  // Null if libedit is not installed. Only one may exist at a time.
  static std::unique_ptr<Terminal> open(std::string prompt, Completer completer);
  virtual ~Terminal() = default;

  // None at the end of the input. Ctrl-C gives an empty line.
  virtual std::optional<std::string> read_line() = 0;
};

}  // namespace surmise::cli
