// Keeps users' text as text in each output. All of these replace bytes that are not UTF-8 with U+FFFD.
#pragma once

#include <string>
#include <string_view>

#include "owl/text.hpp"

namespace surmise {

// Printable, and safe as the content of an HTML element or a quoted attribute.
std::string html_escaped(std::string_view text);

// Printable, and without any effect in a line of GitHub's Markdown.
std::string markdown_escaped(std::string_view text);

}  // namespace surmise
