#include "logic/system.hpp"

#include <dlfcn.h>
#include <malloc.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <memory>
#include <system_error>
#include <thread>

namespace surmise {
namespace {

std::size_t address_space() {
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  return limit.rlim_cur;
}

// Only the pages that a stack touches take memory.
std::size_t stack_size() {
  constexpr std::size_t megabyte = std::size_t{1} << 20U;
  return std::clamp(address_space() / 32, 8 * megabyte, 256 * megabyte);
}

void* run_and_free(void* work) {
  (*std::unique_ptr<std::function<void()>>(static_cast<std::function<void()>*>(work)))();
  return nullptr;
}

}  // namespace

unsigned usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores)
                                                         : std::thread::hardware_concurrency();
}

std::size_t resident_bytes() {
  std::size_t total_pages = 0;
  std::size_t resident_pages = 0;
  std::ifstream("/proc/self/statm") >> total_pages >> resident_pages;
  return resident_pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

std::size_t default_memory_limit() {
  auto available = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  for (const char* file : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    if (std::size_t bytes = 0; std::ifstream(file) >> bytes) available = std::min(available, bytes);
  }
  return std::min(available, address_space()) / 2;
}

void return_free_memory() {
  malloc_trim(0);
}

void* shared_function(std::initializer_list<const char*> libraries, const char* name) {
  for (const char* file : libraries) {
    if (void* const library = dlopen(file, RTLD_LAZY)) return dlsym(library, name);
  }
  return nullptr;
}

DeepThread::DeepThread(std::function<void()> work) {
  auto owned = std::make_unique<std::function<void()>>(std::move(work));
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_size());
  const int error = pthread_create(&handle_.emplace(), &attributes, run_and_free, owned.get());
  pthread_attr_destroy(&attributes);
  if (error != 0) throw std::system_error(error, std::generic_category());
  static_cast<void>(owned.release());  // NOLINT(bugprone-unused-return-value): the thread frees it
}

DeepThread::~DeepThread() {
  if (handle_) pthread_join(*handle_, nullptr);
}

void DeepThread::detach() {
  pthread_detach(*handle_);
  handle_.reset();
}

}  // namespace surmise
