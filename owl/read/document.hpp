// The text of a file: unpacked, in UTF-8 and with plain line ends, however it was saved.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "logic/budget.hpp"

namespace surmise {

class Document {
 public:
  // "-" is standard input. Both throw InputError.
  Document(const std::string& path, const Budget& budget);
  Document(std::string_view bytes, const std::string& name, const Budget& budget);  // borrows the bytes
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const std::string& name() const { return name_; }  // printable
  // Says that the encoding had to be guessed. Empty if it had not.
  [[nodiscard]] const std::string& warning() const { return warning_; }

  // These throw InputError, starting with the name and any position.
  [[noreturn]] void fail(std::string_view message) const;
  [[noreturn]] void fail(std::size_t offset, std::string_view message) const;
  [[noreturn]] void fail_cut_short(std::string_view inside) const;

 private:
  void read(int descriptor, const Budget& budget);
  void unpack(const Budget& budget);
  void decode();
  void replace_text(std::string text);

  std::string name_;
  std::string warning_;
  std::string_view text_;
  std::string buffer_;
  std::shared_ptr<void> mapping_;
};

}  // namespace surmise
