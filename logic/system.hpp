// What the library asks of the operating system. No other file of it does, but for reading files.
#pragma once

#include <pthread.h>

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <optional>

namespace surmise {

// A batch scheduler may grant fewer than the machine has.
unsigned usable_cores();

// The memory that the process holds now, and half of what the machine or the container has.
std::size_t resident_bytes();
std::size_t default_memory_limit();

// Gives the system the pages that the allocator holds but does not use.
void return_free_memory();

// The function in the first of these shared libraries that can be loaded, or null.
void* shared_function(std::initializer_list<const char*> libraries, const char* name);

// A thread whose stack holds the deepest terms, which are processed recursively.
class DeepThread {
 public:
  // Throws std::system_error if the system grants no thread. The work must not throw.
  explicit DeepThread(std::function<void()> work);
  DeepThread(const DeepThread&) = delete;
  DeepThread& operator=(const DeepThread&) = delete;
  ~DeepThread();  // waits for it, unless it was detached

  void detach();

 private:
  std::optional<pthread_t> handle_;
};

}  // namespace surmise
