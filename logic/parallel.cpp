#include "logic/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <deque>
#include <exception>
#include <system_error>
#include <vector>

#include "logic/system.hpp"
#include "logic/term_scope.hpp"

namespace surmise {

unsigned thread_count(unsigned threads) {
  return threads == 0 ? usable_cores() : threads;
}

void parallel_for(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& job) {
  std::atomic<std::size_t> next = 0;
  std::vector<std::exception_ptr> failures(count);
  const auto work = [&, scope = TermScope::current()] {
    const TermScope::Use use(scope);
    for (std::size_t index = next++; index < count; index = next++) {
      try {
        job(index);
      } catch (...) {
        failures[index] = std::current_exception();
        next = count;
      }
    }
  };
  {
    const std::size_t wanted = count < 2 ? 1 : std::min<std::size_t>(count, thread_count(threads));
    std::deque<DeepThread> others;
    try {
      while (others.size() + 1 < wanted) others.emplace_back(work);
    } catch (const std::system_error&) {  // no more threads to be had: those that started do the work
    }
    work();
  }
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

SideJob::SideJob(unsigned threads, std::function<void()> job) {
  const auto work = [this, job = std::move(job), scope = TermScope::current()] {
    const TermScope::Use use(scope);
    try {
      job();
    } catch (...) {
      failure_ = std::current_exception();
    }
  };
  try {
    if (thread_count(threads) > 1) thread_ = std::make_unique<DeepThread>(work);
  } catch (const std::system_error&) {  // no thread to be had
  }
  if (!thread_) work();
}

SideJob::~SideJob() = default;

void SideJob::finish() {
  thread_.reset();
  if (failure_) std::rethrow_exception(failure_);
}

}  // namespace surmise
