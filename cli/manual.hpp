// The man page and the shell completion, made from the commands' own declarations.
#pragma once

#include <string>
#include <string_view>

namespace surmise::cli {

std::string man_page(std::string_view version);

// Zsh reads it too, after `bashcompinit`.
std::string bash_completion();

}  // namespace surmise::cli
