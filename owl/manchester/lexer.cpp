#include "owl/manchester/lexer.hpp"

#include "owl/spelling.hpp"
#include "owl/text.hpp"
#include "owl/tuning.hpp"

namespace surmise::manchester {
namespace {

constexpr std::size_t none = std::string_view::npos;

bool continues_word(std::string_view text, std::size_t at) {
  return at < text.size() && bare_name_characters.contains(text[at]) &&
         !text.substr(at).starts_with(no_break_space);
}

std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  while (continues_word(text, length)) ++length;
  return length;
}

// The end of the next closing quote that is not escaped.
std::size_t closing(std::string_view text, std::size_t from, std::string_view quote) {
  for (std::size_t at = from; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    if (text.substr(at).starts_with(quote)) return at + quote.size();
  }
  return none;
}

// The longest known name wins; else the first quote that ends a word.
std::size_t quoted_length(std::string_view text, Quotes quotes,
                          const std::function<bool(std::string_view)>& is_known) {
  std::size_t length = none;
  for (std::size_t end = closing(text, quotes.open.size(), quotes.close); end != none;
       end = closing(text.substr(0, tuning::longest_label), end, quotes.close)) {
    if (continues_word(text, end)) continue;
    if (length == none || is_known(text.substr(0, end))) length = end;
  }
  return length;
}

// Only among the facets of a datatype may '<' be a comparison rather than the start of an IRI.
std::size_t symbol_length(std::string_view text, bool in_facets) {
  if (text.starts_with("^^")) return 2;
  if (!in_facets || text.size() < 2 || (text[0] != '<' && text[0] != '>') || is_letter(text[1])) return 0;
  return text[1] == '=' ? 2 : 1;
}

}  // namespace

bool Token::is(std::string_view word) const {
  return (type == TokenType::Word || type == TokenType::Symbol) && equal_ignoring_case(text, word);
}

std::vector<Token> tokenise(std::string_view text, const std::function<bool(std::string_view)>& is_known) {
  static constexpr CharacterSet language_characters(is_language_character);
  std::vector<Token> tokens;
  bool in_facets = false;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    const auto take = [&](TokenType type, std::size_t length) {
      if (length == none)
        throw SyntaxError{at,
                          type == TokenType::Iri ? "this '<' is never closed" : "this quote is never closed"};
      tokens.push_back({type, rest.substr(0, length), at});
      at += length;
    };
    const bool after_string = !tokens.empty() && tokens.back().type == TokenType::String;
    if (is_space(rest[0]) || rest.starts_with(no_break_space)) {
      at += is_space(rest[0]) ? 1 : 2;
    } else if (rest[0] == '#') {
      at += std::min(rest.find('\n'), rest.size());
    } else if (rest[0] == '"') {
      take(TokenType::String, closing(rest, 1, "\""));
    } else if (const auto quotes = opening_quotes(rest)) {
      take(TokenType::Quoted, quoted_length(rest, *quotes, is_known));
    } else if (after_string && rest[0] == '@') {
      take(TokenType::Language, language_characters.span(rest, 1));
    } else if (const std::size_t length = symbol_length(rest, in_facets); length != 0) {
      take(TokenType::Symbol, length);
    } else if (rest[0] == '<') {
      const std::size_t end = rest.find_first_of("<>\n", 1);
      take(TokenType::Iri, end != none && rest[end] == '>' ? end + 1 : none);
    } else if (bare_name_characters.contains(rest[0])) {
      take(TokenType::Word, word_length(rest));
    } else {
      in_facets = rest[0] == '[' || (in_facets && rest[0] != ']');
      take(TokenType::Symbol, 1);
    }
  }
  tokens.push_back({TokenType::End, {}, text.size()});
  return tokens;
}

}  // namespace surmise::manchester
