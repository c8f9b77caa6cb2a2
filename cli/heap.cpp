// Page faults are up to half of a short run, and huge pages spare most of them. Some kernels give those only
// on request, which glibc makes only if the environment says so. So `operator new` makes it for each new
// heap. All of this is advice: with another allocator or kernel it changes nothing but the speed.
#include "cli/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

namespace surmise::cli {
namespace {

constexpr std::size_t megabyte = std::size_t{1} << 20U;
constexpr std::size_t huge_page = 2 * megabyte;
constexpr std::size_t heap_size = 64 * megabyte;    // of each heap of a thread, and its alignment
constexpr std::size_t own_mapping = 16 * megabyte;  // a block of this size is in no heap

bool tuned = false;

[[maybe_unused]] void ask_for_huge_pages(char* block, std::size_t size) {
  const auto address = reinterpret_cast<std::uintptr_t>(block);
  if (size >= own_mapping) {
    const std::size_t before_first = huge_page - address % huge_page;
    madvise(block + before_first, (size - before_first) / huge_page * huge_page, MADV_HUGEPAGE);
    return;
  }
  static std::array<std::atomic<std::uintptr_t>, 1024> asked;
  const std::uintptr_t heap = address / heap_size;
  std::atomic<std::uintptr_t>& last = asked[heap % asked.size()];
  if (last.load(std::memory_order_relaxed) == heap || !tuned) return;
  const bool is_first = last.exchange(heap, std::memory_order_relaxed) == 0;

  const std::size_t offset = address % heap_size;
  madvise(block - offset, heap_size, MADV_HUGEPAGE);
  // The heap's header is in a small page already, which rules a huge one out there: leave that stretch
  // unused.
  if (is_first && offset + size < huge_page) {
    [[maybe_unused]] void* volatile skipped = std::malloc(huge_page - offset - size);
  }
}

}  // namespace

void tune_heap() {
  // By default the heap of a thread grows by a system call for each page.
  mallopt(M_TOP_PAD, heap_size / 2);
  mallopt(M_MMAP_THRESHOLD, own_mapping);
  mallopt(M_TRIM_THRESHOLD, heap_size);
  tuned = true;
}

void tune_heap_for_many_questions() {
  mallopt(M_TOP_PAD, huge_page);
  mallopt(M_TRIM_THRESHOLD, 2 * huge_page);
}

}  // namespace surmise::cli

// The sanitizers bring their own allocator.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

void* operator new(std::size_t size) {
  void* block = std::malloc(size);
  if (block == nullptr) throw std::bad_alloc();
  surmise::cli::ask_for_huge_pages(static_cast<char*>(block), size);
  return block;
}

void operator delete(void* block) noexcept {
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
  std::free(block);
}

#endif
