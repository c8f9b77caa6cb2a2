#include "cli/process.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <csignal>
#include <ctime>

#include "cli/heap.hpp"
#include "logic/error.hpp"

namespace surmise::cli {
namespace {

std::atomic<bool> signalled = false;

void on_signal(int number) {
  // `timeout` and shells deliver one signal twice, to the process and to its group.
  static std::atomic<std::time_t> first_at = 0;
  const std::time_t now = time(nullptr);
  if (!signalled.exchange(true)) {
    first_at = now;
  } else if (now > first_at + 1) {
    std::signal(number, SIG_DFL);
    std::raise(number);
  }
}

void catch_signals() {
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  // A failed write then returns an error, which can be reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace

void prepare_process() {
  catch_signals();
  tune_heap();
}

std::atomic<bool>& interrupted() {
  return signalled;
}

std::size_t read_size(const std::string& text) {
  double amount = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), amount);
  std::string unit;
  for (const char c : std::string_view(stop)) {
    if (c != ' ') unit += static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  }
  if (unit.empty()) unit += 'M';
  const std::size_t power = std::string_view("KMGT").find(unit[0]);
  const bool known = power != std::string_view::npos &&
                     (unit.size() == 1 || unit.substr(1) == "B" || unit.substr(1) == "IB");
  if (error != std::errc() || !known || !std::isfinite(amount) || amount < 0) {
    throw UsageError("expected a size such as 512M or 4G, found '" + text + "'");
  }
  constexpr double beyond_any_machine = 1e18;
  const double bytes = std::ceil(std::ldexp(amount, 10 * static_cast<int>(power + 1)));
  return static_cast<std::size_t>(std::min(bytes, beyond_any_machine));
}

}  // namespace surmise::cli
