// The flags of one command. A thin cover over CLI11, which is slow to compile.
#pragma once

#include <charconv>
#include <concepts>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace surmise::cli {

// Wrong usage, which ends the run with status 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Each call binds a variable, which must outlive `parse`. `names` is "--long" or "-s,--long", and `value` is
// what the help calls the value.
class Flags {
 public:
  using Setter = std::function<void(const std::string&)>;  // may throw UsageError
  enum class Form : std::uint8_t { Argument, Switch, Single, Repeatable };
  struct Flag {
    Form form;
    std::string names;
    std::string value;
    std::string help;
    Setter set;
    std::string section;
  };

  // The heading in the help of the flags that follow.
  void section(std::string heading) { section_ = std::move(heading); }

  // A required positional argument.
  void argument(const char* name, std::string& target, const char* help);
  void toggle(const char* names, bool& target, const char* help);
  void option(const char* names, const char* value, Setter set, const char* help);
  void option(const char* names, const char* value, std::string& target, const char* help);  // not empty
  void option(const char* names, const char* value, std::vector<std::string>& repeated, const char* help);
  void option(const char* names, const char* value, double& not_negative, const char* help);
  template <std::unsigned_integral Count>
  void option(const char* names, const char* value, Count& target, const char* help) {
    const auto set = [&target](const std::string& text) {
      target = static_cast<Count>(whole_number(text, std::numeric_limits<Count>::max()));
    };
    option(names, value, Setter(set), help);
  }

  // One of some words, each of which stands for a value.
  template <typename Value>
  void choice(const char* names, Value& target, const std::vector<std::pair<std::string, Value>>& choices,
              const char* help) {
    std::vector<std::string> words;
    words.reserve(choices.size());
    for (const auto& one : choices) words.push_back(one.first);
    choose(
        names, words, [&target, choices](std::size_t index) { target = choices[index].second; }, help);
  }
  void choose(const char* names, const std::vector<std::string>& words,
              const std::function<void(std::size_t)>& set, const char* help);

  // Sets the variables, or throws UsageError.
  void parse(std::vector<std::string> arguments);

  // After `parse`: whether the flag with this long name was on the command line.
  [[nodiscard]] bool given(const std::string& name) const;

  [[nodiscard]] const std::vector<Flag>& all() const { return flags_; }

  // For a Setter. Throws UsageError.
  static std::uint64_t whole_number(const std::string& text, std::uint64_t most);

 private:
  [[noreturn]] void refuse(const std::string& extra) const;

  std::vector<Flag> flags_;
  std::vector<std::string> given_;
  std::string section_ = "Options";
};

// None unless the whole text is such a number.
template <typename Number>
std::optional<Number> read_number(std::string_view text) {
  Number number{};
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

// "--long" of "-s,--long".
std::string long_name(const Flags::Flag& flag);

}  // namespace surmise::cli
