#include "cli/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>

#include "owl/write.hpp"

namespace surmise::cli {
namespace {

namespace fs = std::filesystem;

bool write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor, text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd wanted{descriptor, POLLOUT, 0};
      poll(&wanted, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

fs::path follow_links(fs::path path) {
  std::error_code error;
  for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

fs::path folder_of(const fs::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

// A new file gets the permissions that the user's mask leaves.
mode_t default_permissions() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666U & ~mask;
}

}  // namespace

void Output::check_writable() const {
  if (is_standard_output()) return;
  struct stat status {};
  if (stat(path_.c_str(), &status) == 0) {
    errno = EISDIR;
    if (S_ISDIR(status.st_mode) || access(path_.c_str(), W_OK) != 0) fail();
    if (!S_ISREG(status.st_mode)) return;
  } else if (errno != ENOENT) {
    fail();
  }
  if (access(folder_of(follow_links(path_)).c_str(), W_OK) != 0) fail();
}

void Output::open() {
  check_writable();
  struct stat status {};
  const bool exists = stat(path_.c_str(), &status) == 0;
  if (exists && !S_ISREG(status.st_mode)) {
    descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  target_ = follow_links(path_);
  std::string name = folder_of(target_) / ".surmise-XXXXXX";
  descriptor_ = mkostemp(name.data(), O_CLOEXEC);
  if (descriptor_ < 0) fail();
  temporary_ = name;
  fchmod(descriptor_, exists ? status.st_mode & 0777U : default_permissions());
}

void Output::write(std::string_view text) {
  if (!is_standard_output() && descriptor_ < 0) open();
  if (!write_all(is_standard_output() ? STDOUT_FILENO : descriptor_, text)) fail();
}

void Output::commit() {
  if (descriptor_ < 0) return;
  if (close(std::exchange(descriptor_, -1)) != 0) fail();
  if (!temporary_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
}

void Output::discard() {
  if (descriptor_ >= 0) close(std::exchange(descriptor_, -1));
  if (!temporary_.empty()) unlink(std::exchange(temporary_, "").c_str());
}

void Output::fail() const {
  const std::string reason = std::strerror(errno);
  throw OutputError("cannot write " + (is_standard_output() ? "to standard output" : path_) + ": " + reason);
}

std::string format_of_path(const std::string& path) {
  const std::optional<Syntax> syntax = syntax_for_path(path);
  if (!syntax) return {};
  return syntax == Syntax::OwlXml ? "owx" : syntax == Syntax::RdfXml ? "rdf" : "ofn";
}

bool is_same_file(const std::string& one, const std::string& other) {
  std::error_code missing;
  return one != "-" && other != "-" && fs::is_regular_file(one, missing) &&
         fs::equivalent(one, other, missing);
}

void write_file(const std::string& path, std::string_view content) {
  Output file(path);
  file.write(content);
  file.commit();
}

void write_standard_error(std::string_view text) {
  write_all(STDERR_FILENO, text);
}

}  // namespace surmise::cli
