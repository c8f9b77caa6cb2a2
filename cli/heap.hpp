#pragma once

namespace surmise::cli {

// Sets glibc's allocator up for short, allocation-heavy runs. Call it once, before any thread starts.
void tune_heap();

// For a process that answers many questions, once its ontology is loaded: the heap gives back what they free.
void tune_heap_for_many_questions();

}  // namespace surmise::cli
