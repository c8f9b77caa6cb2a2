// Conversion of text to UTF-8.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace surmise {

// Converts UTF-16, UTF-32 and whatever an XML declaration names. Nothing if the bytes do not mark themselves
// as other than UTF-8. Throws InputError.
std::optional<std::string> from_marked_encoding(std::string_view bytes);

std::size_t valid_utf8_length(std::string_view bytes);

// Keeps valid UTF-8, and reads each other byte as Windows-1252.
std::string from_windows_1252(std::string_view bytes);

std::string with_plain_line_ends(std::string_view text);

}  // namespace surmise
