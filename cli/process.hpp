// What the program asks of the operating system: signals and memory.
#pragma once

#include <atomic>
#include <cstddef>
#include <string>

namespace surmise::cli {

// Call once, before any thread starts.
void prepare_process();

// Set by Ctrl-C and SIGTERM. A second Ctrl-C while it is set ends the process at once.
std::atomic<bool>& interrupted();

// Reads "512M", "4G" and the like; a bare number is megabytes. Throws UsageError.
std::size_t read_size(const std::string& text);

}  // namespace surmise::cli
