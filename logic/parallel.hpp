#pragma once

#include <cstddef>
#include <exception>
#include <functional>
#include <memory>

namespace surmise {

class DeepThread;

// How many threads a number stands for, where 0 is all cores.
unsigned thread_count(unsigned threads);

// Calls `job` for each index below `count`, on up to `threads` threads (0 for all cores), this one included.
// Once a job throws no further one starts, and the exception of the lowest index is rethrown. The jobs make
// their terms in the caller's scope.
void parallel_for(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& job);

// A job that runs beside the caller's own work, or at once if there is only one thread.
class SideJob {
 public:
  SideJob(unsigned threads, std::function<void()> job);
  ~SideJob();  // waits for it

  // Waits for it, and rethrows its exception.
  void finish();

 private:
  std::exception_ptr failure_;
  std::unique_ptr<DeepThread> thread_;
};

}  // namespace surmise
