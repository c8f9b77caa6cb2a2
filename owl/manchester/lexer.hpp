// The tokens of Manchester syntax.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace surmise::manchester {

// The callers turn it into an InputError that shows the position in their own way.
struct SyntaxError {
  std::size_t offset;
  std::string message;
};

enum class TokenType : std::uint8_t {
  Word,    // a keyword, a number or a name
  Quoted,  // a name in single or curly quotes
  Iri,
  String,
  Symbol,    // punctuation, ^^ or a comparison
  Language,  // such as @en
  End,
};

struct Token {
  TokenType type;
  std::string_view text;  // as written, with its quotes or brackets
  std::size_t offset;

  // Whether it is this symbol or this keyword in any letter case.
  [[nodiscard]] bool is(std::string_view word) const;
  [[nodiscard]] bool is_name() const { return type <= TokenType::String; }
};

// The last token is End. A label may hold apostrophes, so `is_known` helps to find the quote that closes it.
std::vector<Token> tokenise(std::string_view text, const std::function<bool(std::string_view)>& is_known);

}  // namespace surmise::manchester
