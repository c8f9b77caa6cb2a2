#include "owl/read/encoding.hpp"

#include <iconv.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <memory>

#include "logic/error.hpp"
#include "owl/text.hpp"

namespace surmise {
namespace {

using namespace std::string_view_literals;

char32_t windows_1252(char byte) {
  constexpr std::u16string_view unlike_latin_1 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  const auto code = static_cast<unsigned char>(byte);
  return code >= 0x80 && code < 0xA0 ? unlike_latin_1[code - 0x80] : code;
}

std::string from_wide(std::string_view bytes, std::size_t width, bool big_endian) {
  if (bytes.size() % width != 0) throw InputError("ends in the middle of a character: it may be cut short");
  const auto unit = [&](std::size_t at) {
    char32_t code = 0;
    for (std::size_t i = 0; i < width; ++i) {
      code = code << 8U | static_cast<unsigned char>(bytes[at + (big_endian ? i : width - 1 - i)]);
    }
    return code;
  };
  std::string out;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    char32_t code = unit(at);
    if (code >> 10U == 0x36 && at + width < bytes.size() && unit(at + width) >> 10U == 0x37) {
      at += width;
      code = 0x10000 + ((code & 0x3FFU) << 10U | (unit(at) & 0x3FFU));
    }
    append_utf8(code, out);
  }
  return out;
}

std::string declared_encoding(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return {};
  std::string_view declaration = bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return {};
  declaration.remove_prefix(quote + 1);
  return fold_case(declaration.substr(0, declaration.find_first_of("\"'/")));
}

std::string convert(std::string_view bytes, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError(concat("has the unknown encoding ", excerpt(encoding), "; save it as UTF-8"));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
  std::string out;
  char* in = const_cast<char*>(bytes.data());  // iconv only reads it
  for (std::size_t in_left = bytes.size(); in_left > 0;) {
    std::array<char, 4096> block{};
    char* end = block.data();
    std::size_t out_left = block.size();
    if (iconv(converter, &in, &in_left, &end, &out_left) == static_cast<std::size_t>(-1) && errno != E2BIG) {
      throw InputError(concat("is not valid in its declared encoding ", excerpt(encoding)));
    }
    out.append(block.data(), end);
  }
  return out;
}

}  // namespace

std::optional<std::string> from_marked_encoding(std::string_view bytes) {
  std::string zeros;  // without a byte-order mark, the zero bytes of the first characters tell
  for (const char byte : bytes.substr(0, 4)) zeros += byte == '\0' ? '0' : 'x';
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || zeros == "x000") return from_wide(bytes, 4, false);
  if (bytes.starts_with("\0\0\xFE\xFF"sv) || zeros == "000x") return from_wide(bytes, 4, true);
  if (bytes.starts_with("\xFF\xFE") || zeros == "x0x0") return from_wide(bytes, 2, false);
  if (bytes.starts_with("\xFE\xFF") || zeros == "0x0x") return from_wide(bytes, 2, true);

  // A declaration of UTF-16 that can be read as bytes is left over from before a conversion.
  const std::string encoding = declared_encoding(bytes);
  if (encoding.empty() || encoding.starts_with("utf") || encoding.ends_with("ascii")) return std::nullopt;
  if (!is_one_of(encoding, {"iso-8859-1", "latin1", "windows-1252", "cp1252"}))
    return convert(bytes, encoding);
  std::string out;
  for (const char byte : bytes) append_utf8(windows_1252(byte), out);
  return out;
}

std::size_t valid_utf8_length(std::string_view bytes) {
  std::array<std::uint64_t, 4> words{};
  for (std::string_view rest = bytes; !rest.empty();) {
    if (rest.size() >= sizeof words) {
      std::memcpy(words.data(), rest.data(), sizeof words);
      if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080ULL) == 0) {
        rest.remove_prefix(sizeof words);
        continue;
      }
    }
    while (rest.size() > 1 && is_ascii(rest[0])) rest.remove_prefix(1);
    const std::size_t length = bytes.size() - rest.size();
    if (take_code_point(rest) == stray_byte) return length;
  }
  return bytes.size();
}

std::string from_windows_1252(std::string_view bytes) {
  std::string out;
  while (!bytes.empty()) {
    const char first = bytes[0];
    const char32_t code = take_code_point(bytes);
    append_utf8(code == stray_byte ? windows_1252(first) : code, out);
  }
  return out;
}

std::string with_plain_line_ends(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (std::size_t end = 0; (end = text.find('\r')) != std::string_view::npos;) {
    out.append(text.substr(0, end)).push_back('\n');
    text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
  }
  return out.append(text);
}

}  // namespace surmise
