#include "owl/read/document.hpp"

#define ZLIB_CONST
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstring>

#include "logic/error.hpp"
#include "owl/limits.hpp"
#include "owl/read/encoding.hpp"
#include "owl/text.hpp"
#include "owl/tuning.hpp"

namespace surmise {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view too_large = "is larger than 4 GiB, which is the limit";

bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1F\x8B");
}

std::string_view other_archive(std::string_view bytes) {
  if (bytes.starts_with("PK\3\4")) return "zip";
  if (bytes.starts_with("\xFD\x37zXZ")) return "xz";
  if (bytes.starts_with("\x28\xB5\x2F\xFD")) return "zstd";
  if (bytes.size() > 10 && bytes.starts_with("BZh") && bytes.substr(4, 6) == "1AY&SY") return "bzip2";
  if (bytes.size() > 512 && bytes.substr(256, 6) == "\0ustar"sv) return "tar";
  return {};
}

// The size that the trailer claims.
std::size_t unpacked_size_hint(std::string_view gzip) {
  std::size_t size = 0;
  for (std::size_t i = 1; i <= 4 && i <= gzip.size(); ++i) {
    size = size << 8U | static_cast<unsigned char>(gzip[gzip.size() - i]);
  }
  return size;
}

}  // namespace

Document::Document(const std::string& path, const Budget& budget)
    : name_(path == "-" ? "standard input" : printable(path)) {
  int descriptor = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0 && (path.starts_with("http://") || path.starts_with("https://")))
    fail("nothing is ever downloaded, so save the file and give its path");
  if (descriptor < 0) fail(concat("cannot be opened: ", std::strerror(errno)));
  const std::unique_ptr<int, void (*)(const int*)> closer(&descriptor, [](const int* open) { close(*open); });
  read(descriptor, budget);
  unpack(budget);
  decode();
}

Document::Document(std::string_view bytes, const std::string& name, const Budget& budget)
    : name_(printable(name)), text_(bytes) {
  unpack(budget);
  decode();
}

void Document::read(int descriptor, const Budget& budget) {
  struct stat status {};
  fstat(descriptor, &status);
  if (S_ISDIR(status.st_mode)) fail("is a directory, not a file");
  const auto size = static_cast<std::size_t>(status.st_size);
  if (size > limits::document_bytes) fail(too_large);
  if (S_ISREG(status.st_mode) && size > 0 && lseek(descriptor, 0, SEEK_CUR) == 0) {
    void* start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, descriptor, 0);
    if (start != MAP_FAILED) {
      mapping_.reset(start, [size](void* mapped) { munmap(mapped, size); });
      text_ = {static_cast<const char*>(start), size};
      return;
    }
  }
  std::string chunk(tuning::read_block, '\0');
  for (ssize_t count = 0; (count = ::read(descriptor, chunk.data(), tuning::read_block)) != 0;) {
    if (count < 0 && errno != EINTR) fail(concat("cannot be read: ", std::strerror(errno)));
    if (count > 0) buffer_.append(chunk, 0, static_cast<std::size_t>(count));
    if (buffer_.size() > limits::document_bytes) fail(too_large);
    if (buffer_.starts_with("\0\0\0\0"sv)) break;  // no text starts so, and a device might never end
    budget.check_now();
  }
  text_ = buffer_;
}

void Document::unpack(const Budget& budget) {
  if (!is_gzip(text_)) return;
  const std::size_t limit = std::max(limits::gzip_allowance, text_.size() * limits::gzip_factor);
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  std::string out;
  out.reserve(std::min(unpacked_size_hint(text_), limit) + tuning::read_block);
  for (std::string_view rest = text_;;) {
    const std::size_t offered = std::min(rest.size(), tuning::read_block);
    out.resize(out.size() + tuning::read_block);
    stream.next_in = reinterpret_cast<const Bytef*>(rest.data());
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(&out[out.size() - tuning::read_block]);
    stream.avail_out = tuning::read_block;
    const int status = inflate(&stream, Z_NO_FLUSH);
    rest.remove_prefix(offered - stream.avail_in);
    out.erase(out.size() - stream.avail_out);
    if (status == Z_BUF_ERROR) fail("the gzip data ends early: the file is cut short");
    if (status != Z_OK && status != Z_STREAM_END) fail("the gzip data is damaged");
    if (out.size() > limits::document_bytes) fail(concat("unpacked, it ", too_large));
    if (out.size() > limit) {
      fail(concat("unpacks to more than ", std::to_string(limits::gzip_factor),
                  " times its size, which is the limit; if it is sound, unpack it first"));
    }
    budget.check_now();
    if (status != Z_STREAM_END) continue;
    if (rest.find_first_not_of('\0') == std::string_view::npos) break;
    inflateReset(&stream);  // another member follows
  }
  replace_text(std::move(out));
}

void Document::decode() {
  if (const std::string_view archive = is_gzip(text_) ? "doubly packed gzip" : other_archive(text_);
      !archive.empty()) {
    fail(concat("is a ", archive, " archive; unpack it first"));
  }
  try {
    if (auto converted = from_marked_encoding(text_)) replace_text(std::move(*converted));
  } catch (const InputError& error) {
    fail(error.what());
  }
  while (text_.starts_with("\xEF\xBB\xBF")) text_.remove_prefix(3);
  if (text_.ends_with('\x1A')) text_.remove_suffix(1);  // the end-of-file mark of DOS
  if (text_.substr(0, 512).find('\0') != std::string_view::npos) fail("is a binary file, not text");
  if (const std::size_t valid = valid_utf8_length(text_); valid < text_.size()) {
    const auto line = std::count(text_.begin(), text_.begin() + valid, '\n') + 1;
    warning_ = concat(name_, ":", std::to_string(line), ": not valid UTF-8; read as Windows-1252 (Latin-1)");
    replace_text(from_windows_1252(text_));
  }
  if (text_.find('\r') != std::string_view::npos) replace_text(with_plain_line_ends(text_));
}

void Document::replace_text(std::string text) {
  buffer_ = std::move(text);
  text_ = buffer_;
  mapping_.reset();
}

void Document::fail(std::string_view message) const {
  throw InputError(concat(name_, ": ", message));
}

void Document::fail(std::size_t offset, std::string_view message) const {
  const std::string_view before = text_.substr(0, offset);
  const std::size_t column = count_characters(before.substr(before.rfind('\n') + 1)) + 1;
  const auto line = std::count(before.begin(), before.end(), '\n') + 1;
  throw InputError(concat(name_, ":", std::to_string(line), ":", std::to_string(column), ": ", message));
}

void Document::fail_cut_short(std::string_view inside) const {
  fail(text_.size(), concat("the file ends inside ", inside, ": it may be cut short"));
}

}  // namespace surmise
