// Reads a file or a pipe line by line, each as soon as it is whole.
#pragma once

#include <optional>
#include <string>

namespace surmise::cli {

class LineReader {
 public:
  explicit LineReader(std::string path);  // "-" for standard input; throws InputError
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;
  ~LineReader();

  // Without a byte-order mark or its LF, CRLF or CR. None at the end, or after Ctrl-C. Throws InputError.
  std::optional<std::string> next();

 private:
  bool read_more();

  std::string path_;
  int descriptor_;
  std::string buffer_;
  std::size_t start_ = 0;  // of the first line not yet returned
  bool at_start_ = true;
  bool after_carriage_return_ = false;
};

}  // namespace surmise::cli
