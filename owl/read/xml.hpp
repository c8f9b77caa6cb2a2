// Events from expat. No external entity is ever read, and internal ones expand only within the limits.
#pragma once

#include <exception>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "owl/read/document.hpp"

struct XML_ParserStruct;

namespace surmise {

class XmlReader {
 public:
  // A name reaches the handlers as its namespace, `separator` unless that is '\0', and its local part.
  XmlReader(const Document& document, const Budget& budget, char separator);
  XmlReader(const XmlReader&) = delete;
  XmlReader& operator=(const XmlReader&) = delete;
  virtual ~XmlReader();

  void parse();

 protected:
  using Attributes = const char**;  // names and values in turn, up to a null pointer

  virtual void start(std::string_view name, Attributes attributes) = 0;
  virtual void end() = 0;
  virtual void characters(std::string_view /*text*/) {}
  virtual void declare_namespace(std::string_view /*prefix*/, std::string_view /*iri*/) {}

  static std::string_view local_name(std::string_view name) { return name.substr(name.rfind(' ') + 1); }
  // By its local name. Precondition: the separator is a space.
  static std::optional<std::string_view> attribute(Attributes attributes, std::string_view name);

  // Where the current event starts and ends in the document.
  [[nodiscard]] std::size_t offset() const;
  [[nodiscard]] std::size_t end_offset() const;
  [[nodiscard]] std::size_t line() const;
  [[nodiscard]] const Document& document() const { return document_; }
  [[noreturn]] void fail(std::string_view message) const { document_.fail(offset(), message); }

 private:
  template <typename Action>
  static void guarded(void* reader, Action action);
  void set_content_handlers();
  void set_entity_handlers();
  void check_entities_in_tag() const;
  [[noreturn]] void fail_as_expat_says() const;

  const Document& document_;
  const Budget& budget_;
  XML_ParserStruct* parser_;
  std::exception_ptr error_;
  std::set<std::string, std::less<>> entities_;
  std::size_t skipped_ = 0;  // blank lines before the XML declaration, which expat would refuse
  bool may_skip_entities_ = false;
};

}  // namespace surmise
