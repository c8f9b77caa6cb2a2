// The options of a request, each declared once. A front end makes flags, JSON fields or arguments of them.
#pragma once

#include <charconv>
#include <concepts>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "logic/error.hpp"
#include "report/json.hpp"

namespace surmise::api {

template <typename Value>
using Words = std::vector<std::pair<std::string, Value>>;

// Each call binds a variable, which must outlive the setting. `names` is "--long" or "-s,--long", and `value`
// is what the help calls the value.
class Options {
 public:
  using Setter = std::function<void(const std::string&)>;  // may throw UsageError
  enum class Form : std::uint8_t { Argument, Switch, Single, Repeatable };
  struct Option {
    [[nodiscard]] std::string long_name() const { return names.substr(names.find(',') + 1); }

    Form form;
    std::string names;
    std::string value;
    std::string help;
    Setter set;
    std::string section;
  };

  // The heading in the help of the options that follow.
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
    option(names, value, counter<Count>(target), help);
  }
  template <std::unsigned_integral Count>
  void option(const char* names, const char* value, std::optional<Count>& target, const char* help) {
    option(names, value, counter<Count>(target), help);
  }

  // One of some words.
  void choice(const char* names, std::string& target, const std::vector<std::string>& words,
              const char* help);
  template <typename Value>
  void choice(const char* names, std::string& target, const Words<Value>& words, const char* help) {
    choice(names, target, words_of(words), help);
  }

  // Sets the options that the fields of a JSON object are named after. Throws UsageError.
  void set_all(const Json& object) const;

  [[nodiscard]] const std::vector<Option>& all() const { return options_; }

  // These throw UsageError. `place_among` names the flag in its message, if one is given.
  static std::uint64_t whole_number(const std::string& text, std::uint64_t most);
  static std::size_t place_among(const std::vector<std::string>& words, const std::string& text,
                                 std::string_view flag = {});

  template <typename Value>
  static std::vector<std::string> words_of(const Words<Value>& words) {
    std::vector<std::string> texts;
    for (const auto& [text, value] : words) texts.push_back(text);
    return texts;
  }

 private:
  template <typename Count>
  static Setter counter(auto& target) {
    return [&target](const std::string& text) {
      target = static_cast<Count>(whole_number(text, std::numeric_limits<Count>::max()));
    };
  }

  std::vector<Option> options_;
  std::string section_ = "Options";
};

// What the word stands for. Throws UsageError, since a request need not have come through its options.
template <typename Value>
Value chosen(std::string_view flag, const std::string& word, const Words<Value>& words) {
  return words[Options::place_among(Options::words_of(words), word, flag)].second;
}

// None unless the whole text is such a number.
template <typename Number>
std::optional<Number> read_number(std::string_view text) {
  Number number{};
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

}  // namespace surmise::api
