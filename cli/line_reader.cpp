#include "cli/line_reader.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <utility>

#include "cli/process.hpp"
#include "logic/error.hpp"

namespace surmise::cli {

LineReader::LineReader(std::string path)
    : path_(std::move(path)), descriptor_(path_ == "-" ? dup(STDIN_FILENO) : open(path_.c_str(), O_RDONLY)) {
  if (descriptor_ < 0) throw InputError("cannot read " + path_ + ": " + std::strerror(errno));
}

LineReader::~LineReader() {
  close(descriptor_);
}

bool LineReader::read_more() {
  constexpr std::size_t longest_line = std::size_t{64} << 20U;
  buffer_.erase(0, std::exchange(start_, 0));
  if (buffer_.size() > longest_line) throw InputError(path_ + ": a line is longer than 64 MB");

  // Waits in short steps, to notice Ctrl-C.
  for (pollfd wanted{descriptor_, POLLIN, 0}; poll(&wanted, 1, 100) <= 0;) {
    if (interrupted()) return false;
  }
  std::array<char, 65536> chunk{};
  const ssize_t count = read(descriptor_, chunk.data(), chunk.size());
  if (count < 0) throw InputError("cannot read " + path_ + ": " + std::strerror(errno));
  const std::string_view text(chunk.data(), static_cast<std::size_t>(count));
  if (std::exchange(at_start_, false) && text.substr(0, 4).find('\0') != std::string_view::npos) {
    throw InputError(path_ + ": the file is not UTF-8; if it is UTF-16, save it again as UTF-8");
  }
  for (const char c : text) {
    if (c != '\n' || !after_carriage_return_) buffer_ += c == '\r' ? '\n' : c;
    after_carriage_return_ = c == '\r';
  }
  return count > 0;
}

std::optional<std::string> LineReader::next() {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  std::size_t end = buffer_.find('\n', start_);
  while (end == std::string::npos) {
    const std::size_t searched = buffer_.size() - start_;
    if (!read_more()) {
      if (buffer_.empty()) return std::nullopt;
      buffer_ += '\n';
    }
    end = buffer_.find('\n', searched);
  }
  if (interrupted()) return std::nullopt;
  const std::size_t begin = std::exchange(start_, end + 1);
  std::string line = buffer_.substr(begin, end - begin);
  if (line.starts_with(byte_order_mark)) line.erase(0, byte_order_mark.size());
  return line;
}

}  // namespace surmise::cli
