#pragma once

#include <cstddef>
#include <functional>

namespace surmise {

// How many threads a number stands for, where 0 is all cores.
unsigned thread_count(unsigned threads);

// Calls `job` for each index below `count`, on up to `threads` threads (0 for all cores), this one included.
// Once a job throws no further one starts, and the exception of the lowest index is rethrown.
void parallel_for(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& job);

}  // namespace surmise
