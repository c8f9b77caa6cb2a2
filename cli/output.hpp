// Writing to standard output and to files. Every failure is an OutputError.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace surmise::cli {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A file is replaced only by `commit`, so a run that fails leaves it as it was.
class Output {
 public:
  explicit Output(std::string path = "-") : path_(std::move(path)) {}  // "-" for standard output
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output() { discard(); }

  // Fails now if the file cannot be written later.
  void check_writable() const;

  void write(std::string_view text);  // unbuffered
  void commit();
  void discard();

  [[nodiscard]] bool is_standard_output() const { return path_ == "-"; }

 private:
  void open();
  [[noreturn]] void fail() const;

  std::string path_;
  std::string target_;     // the path with symbolic links followed
  std::string temporary_;  // empty where the target is written in place
  int descriptor_ = -1;
};

// "ofn", "owx" or "rdf" if the ending of the path stands for one of those, else nothing.
std::string format_of_path(const std::string& path);

// Whether both lead to one regular file. "-" is none.
bool is_same_file(const std::string& one, const std::string& other);

// Replaces the file once the content is whole.
void write_file(const std::string& path, std::string_view content);

// For messages, whose loss is not worth another error.
void write_standard_error(std::string_view text);

}  // namespace surmise::cli
