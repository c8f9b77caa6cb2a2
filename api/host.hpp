// What a front end does for a command while it runs.
#pragma once

#include <string>
#include <vector>

namespace surmise::api {

class Host {
 public:
  virtual ~Host() = default;

  virtual void warn(std::string_view message) = 0;
  void warn_each(const std::vector<std::string>& messages) {
    for (const std::string& message : messages) warn(message);
  }
  // The same for what is said again at each question to one ontology.
  virtual void warn_of_ontology(const std::vector<std::string>& messages) { warn_each(messages); }

  // From any thread. `total` is 0 if it is unknown.
  virtual void progress(std::string_view /*phase*/, std::size_t /*done*/ = 0, std::size_t /*total*/ = 0) {}
  // An explanation in words, found before the answer is ready. From any thread, and only if they are wanted.
  virtual bool wants_previews() { return false; }
  virtual void preview(std::string_view /*explanation*/) {}

  // Before each file is read; it may throw UsageError. And once all are read.
  virtual void claim_input(const std::string& /*path*/) {}
  virtual void input_is_read() {}
};

}  // namespace surmise::api
