#include "owl/read/xml.hpp"

#define XML_DTD  // declares the protection against entity expansion
#include <expat.h>

#include "owl/limits.hpp"
#include "owl/text.hpp"
#include "owl/tuning.hpp"

namespace surmise {
namespace {

std::string undefined_entity(std::string_view name) {
  return concat("the entity ", excerpt(name),
                " is not defined in this file, and external ones are never read");
}

}  // namespace

XmlReader::XmlReader(const Document& document, const Budget& budget, char separator)
    : document_(document), budget_(budget), parser_(XML_ParserCreateNS("UTF-8", separator)) {
  if (parser_ == nullptr) throw std::bad_alloc();
  XML_SetUserData(parser_, this);
  set_content_handlers();
  set_entity_handlers();
}

XmlReader::~XmlReader() {
  XML_ParserFree(parser_);
}

// An exception must not pass through expat, which is C.
template <typename Action>
void XmlReader::guarded(void* reader, Action action) {
  auto& self = *static_cast<XmlReader*>(reader);
  if (self.error_) return;
  try {
    action(self);
  } catch (...) {
    self.error_ = std::current_exception();
    XML_StopParser(self.parser_, XML_FALSE);
  }
}

void XmlReader::set_content_handlers() {
  XML_SetStartElementHandler(parser_, [](void* reader, const char* name, Attributes attributes) {
    guarded(reader, [&](XmlReader& self) {
      if (self.may_skip_entities_) self.check_entities_in_tag();
      self.start(name, attributes);
    });
  });
  XML_SetEndElementHandler(
      parser_, [](void* reader, const char*) { guarded(reader, [](XmlReader& self) { self.end(); }); });
  XML_SetCharacterDataHandler(parser_, [](void* reader, const char* text, int length) {
    guarded(reader, [&](XmlReader& self) { self.characters({text, static_cast<std::size_t>(length)}); });
  });
  XML_SetStartNamespaceDeclHandler(parser_, [](void* reader, const char* prefix, const char* iri) {
    if (iri == nullptr) return;
    guarded(reader, [&](XmlReader& self) { self.declare_namespace(prefix == nullptr ? "" : prefix, iri); });
  });
}

void XmlReader::set_entity_handlers() {
  XML_SetBillionLaughsAttackProtectionActivationThreshold(parser_, limits::entity_allowance);
  XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser_, limits::entity_factor);
  XML_SetParamEntityParsing(parser_, XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE);
  XML_SetEntityDeclHandler(parser_, [](void* reader, const char* name, int is_parameter, const char*, int,
                                       const char*, const char*, const char*, const char*) {
    guarded(reader, [&](XmlReader& self) {
      self.may_skip_entities_ |= is_parameter != 0;
      self.entities_.emplace(name);
      if (self.entities_.size() > limits::entity_count) {
        self.fail(
            concat("more than ", std::to_string(limits::entity_count), " XML entities, which is the limit"));
      }
    });
  });
  XML_SetSkippedEntityHandler(parser_, [](void* reader, const char* name, int) {
    guarded(reader, [&](XmlReader& self) { self.fail(undefined_entity(name)); });
  });
  // An external DTD, which has no context, does no harm by its absence unless its entities are used.
  XML_SetExternalEntityRefHandler(
      parser_,
      [](XML_Parser parser, const char* context, const char*, const char* where, const char*) -> int {
        guarded(XML_GetUserData(parser), [&](XmlReader& self) {
          self.may_skip_entities_ = true;
          if (context != nullptr) self.fail(concat("the external entity ", excerpt(where), " is never read"));
        });
        return XML_STATUS_OK;
      });
}

// Where a DTD may be incomplete, expat leaves undefined entities out of attributes without a word.
void XmlReader::check_entities_in_tag() const {
  std::string_view tag = document_.text().substr(offset(), end_offset() - offset());
  for (std::size_t at = 0; (at = tag.find('&')) != std::string_view::npos;) {
    tag.remove_prefix(at + 1);
    const std::string_view name = tag.substr(0, tag.find(';'));
    const bool built_in = name.starts_with('#') || is_one_of(name, {"amp", "lt", "gt", "quot", "apos"});
    if (!built_in && !entities_.contains(name)) fail(undefined_entity(name));
  }
}

void XmlReader::parse() {
  skipped_ = document_.text().find_first_not_of(" \t\n");
  if (skipped_ == std::string_view::npos) document_.fail("is empty");
  for (std::string_view rest = document_.text().substr(skipped_); !rest.empty();) {
    const std::string_view part = rest.substr(0, tuning::read_block);
    rest.remove_prefix(part.size());
    const XML_Status status =
        XML_Parse(parser_, part.data(), static_cast<int>(part.size()), rest.empty() ? 1 : 0);
    if (error_) std::rethrow_exception(error_);
    if (status != XML_STATUS_OK) fail_as_expat_says();
    budget_.check_now();
  }
}

void XmlReader::fail_as_expat_says() const {
  switch (const XML_Error code = XML_GetErrorCode(parser_)) {
    case XML_ERROR_NO_ELEMENTS:
    case XML_ERROR_UNCLOSED_TOKEN:
    case XML_ERROR_PARTIAL_CHAR:
    case XML_ERROR_UNCLOSED_CDATA_SECTION: document_.fail_cut_short("its XML");
    case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
      fail(concat("XML entities expand the file more than ", std::to_string(limits::entity_factor),
                  " times, which is the limit"));
    case XML_ERROR_NO_MEMORY: throw std::bad_alloc();
    default: fail(concat("bad XML: ", XML_ErrorString(code)));
  }
}

std::optional<std::string_view> XmlReader::attribute(Attributes attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (local_name(attributes[0]) == name) return attributes[1];
  }
  return std::nullopt;
}

std::size_t XmlReader::offset() const {
  return skipped_ + static_cast<std::size_t>(std::max<XML_Index>(XML_GetCurrentByteIndex(parser_), 0));
}

std::size_t XmlReader::end_offset() const {
  return offset() + static_cast<std::size_t>(XML_GetCurrentByteCount(parser_));
}

std::size_t XmlReader::line() const {
  const std::string_view blank = document_.text().substr(0, skipped_);
  return XML_GetCurrentLineNumber(parser_) +
         static_cast<std::size_t>(std::count(blank.begin(), blank.end(), '\n'));
}

}  // namespace surmise
