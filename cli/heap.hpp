#pragma once

namespace surmise::cli {

// Sets glibc's allocator up for short, allocation-heavy runs. Call it once, before any thread starts.
void tune_heap();

}  // namespace surmise::cli
