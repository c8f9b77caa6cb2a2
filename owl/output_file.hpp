// A file that replaces its target only once it is whole.
#pragma once

#include <memory>
#include <ostream>
#include <string>

namespace surmise {

// The content goes to a temporary file beside the target, which `commit` renames; without `commit` the target
// stays as it was. A device or pipe is written in place, and "" or "-" is standard output.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);  // throws InputError if it cannot be written
  ~OutputFile();

  std::ostream& stream();
  void commit();  // throws InputError if any write failed, as on a full disk

 private:
  class Buffer;
  std::unique_ptr<Buffer> buffer_;
  std::ostream stream_;
};

}  // namespace surmise
