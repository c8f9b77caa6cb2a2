#include "api/guard.hpp"

#include <condition_variable>
#include <mutex>

#include "api/tuning.hpp"
#include "logic/error.hpp"
#include "logic/system.hpp"

namespace surmise::api {
namespace {

struct Account {
  std::mutex mutex;
  std::size_t activities = 0;
  std::size_t foreign = 0;  // while there is an activity
  std::size_t held = 0;     // when the last one ended
};

Account& account() {
  static Account& one = *new Account;  // never destroyed: work may outlast the static objects
  return one;
}

// What the caller and the work share.
struct Job {
  std::atomic<bool> stop = false;
  std::mutex mutex;  // guards what follows
  std::condition_variable ended;
  bool has_ended = false;
  std::optional<Limit> limit;
  std::exception_ptr failure;
};

void run(Job& job, const std::function<void(const Budget&)>& work, const Budget& budget) {
  std::optional<Limit> limit;
  std::exception_ptr failure;
  try {
    work(budget);
  } catch (const LimitReached& reached) {
    limit = reached.limit();
  } catch (const std::bad_alloc&) {
    limit = Limit::Memory;
  } catch (...) {
    failure = std::current_exception();
  }
  const std::lock_guard lock(job.mutex);
  job.has_ended = true;
  job.limit = limit;
  job.failure = failure;
  job.ended.notify_one();
}

// Gives the limit that the job has overrun, or none once it has ended. The caller's token need not outlive
// the call, so the job has one of its own.
std::optional<Limit> wait_for(Job& job, const Budget& budget, const std::atomic<bool>* cancelled) {
  using Seconds = std::chrono::duration<double>;
  std::unique_lock lock(job.mutex);
  Budget::Clock::time_point within_limits = Budget::Clock::now();
  while (!job.ended.wait_for(lock, Seconds(tuning::seconds_between_looks), [&] { return job.has_ended; })) {
    if (cancelled != nullptr && *cancelled) job.stop = true;
    const std::optional<Limit> limit = budget.exceeded();
    if (!limit) within_limits = Budget::Clock::now();
    if (Budget::Clock::now() - within_limits > Seconds(tuning::seconds_of_overrun)) return limit;
  }
  return std::nullopt;
}

}  // namespace

Activity::Activity() {
  Account& books = account();
  const std::lock_guard lock(books.mutex);
  if (books.activities++ == 0) {
    const std::size_t resident = resident_bytes();
    books.held = std::min(books.held, resident);
    books.foreign = resident - books.held;
  }
  foreign_bytes_ = books.foreign;
}

Activity::~Activity() {
  Account& books = account();
  const std::lock_guard lock(books.mutex);
  const auto own = [&] { return std::max(resident_bytes(), books.foreign) - books.foreign; };
  std::size_t held = own();
  if (held > books.held + tuning::bytes_worth_returning) {
    return_free_memory();
    held = own();
  }
  if (--books.activities == 0) books.held = held;
}

std::optional<Limit> run_guarded(const Limits& limits, std::function<void(const Budget&)> work) {
  const Activity activity;
  const auto job = std::make_shared<Job>();
  job->stop = limits.cancelled != nullptr && *limits.cancelled;
  const std::size_t most_bytes = std::min(limits.memory_bytes, SIZE_MAX - activity.foreign_bytes());
  const Budget budget(limits.seconds, most_bytes == 0 ? 0 : most_bytes + activity.foreign_bytes(),
                      &job->stop);
  try {
    DeepThread thread([job, work = std::move(work), budget] { run(*job, work, budget); });
    if (const std::optional<Limit> overrun = wait_for(*job, budget, limits.cancelled)) {
      job->stop = true;
      thread.detach();
      return overrun;
    }
  } catch (const std::system_error&) {  // there is no room for its stack
    return Limit::Memory;
  }
  try {
    if (job->failure) std::rethrow_exception(job->failure);
  } catch (const InputError& error) {
    throw Error(error.what());
  } catch (const UsageError& error) {
    throw Error(error.what());
  }
  return job->limit;
}

}  // namespace surmise::api
