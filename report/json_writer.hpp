// Writes JSON on one line, straight into a string. Whatever bytes it is given, the result is valid UTF-8.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>

namespace surmise {

// json.object([&] {
//   json.field("status", "explained");
//   json.key("sizes").array(sets, [&](const Terms& set) { json.value(set.size()); });
// });
class JsonWriter {
 public:
  JsonWriter& key(std::string_view name);

  void value(std::string_view text);
  void value(const char* text) { value(std::string_view(text)); }
  void value(bool truth) { literal(truth ? "true" : "false"); }
  void value(std::nullptr_t) { literal("null"); }
  void value(double number);  // null unless finite
  void value(std::integral auto number) { literal(std::to_string(number)); }
  template <typename Value>
  void value(const std::optional<Value>& maybe) {
    maybe ? value(*maybe) : value(nullptr);
  }

  // Text that is JSON already, such as a number too long for the built-in types.
  void literal(std::string_view json);

  void field(std::string_view name, const auto& content) { key(name).value(content); }

  void object(const auto& write_fields) {
    open('{');
    write_fields();
    close('}');
  }
  void array(const auto& items, const auto& write_item) {
    open('[');
    for (const auto& item : items) write_item(item);
    close(']');
  }
  void array(const auto& values) {
    array(values, [this](const auto& item) { this->value(item); });
  }

  [[nodiscard]] std::string take() { return std::move(out_); }

 private:
  void separate();
  void open(char bracket);
  void close(char bracket);

  std::string out_;
  bool needs_comma_ = false;
};

// The object that every command answers with, and a line break: "schema", "status", then the fields.
std::string json_answer(std::string_view status, const auto& write_fields) {
  JsonWriter json;
  json.object([&] {
    json.field("schema", 1);
    json.field("status", status);
    write_fields(json);
  });
  return json.take() + '\n';
}

std::string json_error(std::string_view message);

}  // namespace surmise
