// Turtle and N-Triples to triples, through serd.
#include <serd/serd.h>

#include <cstdio>
#include <exception>
#include <memory>

#include "owl/limits.hpp"
#include "owl/rdf/mapping.hpp"
#include "owl/read/readers.hpp"
#include "owl/text.hpp"

namespace surmise {
namespace rdf {
namespace {

std::string_view text_of(const SerdNode* node) {
  return node == nullptr || node->buf == nullptr
             ? std::string_view()
             : std::string_view(reinterpret_cast<const char*>(node->buf), node->n_bytes);
}

class TurtleReader {
 public:
  TurtleReader(const Document& document, Builder& builder, Graph& graph)
      : document_(document), builder_(builder), graph_(graph), base_(builder.base()) {}

  // Serd gives its sinks no position, so it is fed a byte at a time and the position is counted here.
  void read() {
    const std::unique_ptr<SerdReader, void (*)(SerdReader*)> reader(
        serd_reader_new(SERD_TURTLE, this, nullptr, on_base, on_prefix, on_statement, on_end),
        serd_reader_free);
    serd_reader_set_strict(reader.get(), true);  // in lax mode it never leaves an IRI that is cut short
    serd_reader_set_error_sink(reader.get(), on_error, this);
    const auto no_error = [](void*) { return 0; };
    const SerdStatus status = serd_reader_read_source(reader.get(), on_read, no_error, this, nullptr, 1);
    if (error_) std::rethrow_exception(error_);
    if (status > SERD_FAILURE || at_ < document_.text().size()) fail("bad Turtle");
  }

 private:
  enum class Bracket : std::uint8_t { Node, List };

  // An exception must not pass through serd, which is C.
  template <typename Action>
  static SerdStatus guarded(void* handle, Action action) {
    auto& self = *static_cast<TurtleReader*>(handle);
    try {
      if (!self.error_) action(self);
    } catch (...) {
      self.error_ = std::current_exception();
    }
    return self.error_ ? SERD_ERR_UNKNOWN : SERD_SUCCESS;
  }

  static std::size_t on_read(void* buffer, std::size_t /*size*/, std::size_t count, void* handle) {
    auto& self = *static_cast<TurtleReader*>(handle);
    const std::size_t copied =
        self.error_ ? 0 : self.document_.text().copy(static_cast<char*>(buffer), count, self.at_);
    self.at_ += copied;
    self.exhausted_ = copied == 0;
    return copied;
  }

  static SerdStatus on_error(void* handle, const SerdError* error) {
    return guarded(handle, [&](TurtleReader& self) {
      std::array<char, 200> message{};
      std::vsnprintf(message.data(), message.size(), error->fmt, *error->args);
      self.fail(concat("bad Turtle: ", printable(trim(message.data()))));
    });
  }

  static SerdStatus on_base(void* handle, const SerdNode* iri) {
    return guarded(handle, [&](TurtleReader& self) { self.base_ = resolve_iri(self.base_, text_of(iri)); });
  }

  static SerdStatus on_prefix(void* handle, const SerdNode* name, const SerdNode* iri) {
    return guarded(handle, [&](TurtleReader& self) {
      std::string& expansion = self.prefixes_[std::string(text_of(name))];
      expansion = resolve_iri(self.base_, text_of(iri));
      self.builder_.add_prefix(text_of(name), expansion);
    });
  }

  static SerdStatus on_statement(void* handle, SerdStatementFlags flags, const SerdNode* /*graph*/,
                                 const SerdNode* subject, const SerdNode* predicate, const SerdNode* object,
                                 const SerdNode* datatype, const SerdNode* language) {
    return guarded(handle, [&](TurtleReader& self) {
      const Triple triple{
          self.node(subject), self.node(predicate),
          object->type == SERD_LITERAL ? self.value(object, datatype, language) : self.node(object)};
      self.graph_.add(triple.subject, triple.predicate, triple.object);
      self.track_depth(flags, triple);
      self.builder_.budget().check();
    });
  }

  static SerdStatus on_end(void* handle, const SerdNode* /*node*/) {
    return guarded(handle, [](TurtleReader& self) { self.leave(Bracket::Node); });
  }

  // Serd recurses for each bracket. A level of an expression takes two: its node and its list.
  void track_depth(SerdStatementFlags flags, const Triple& triple) {
    if (triple.predicate == rdf("rest") && triple.object == rdf("nil")) return leave(Bracket::List);
    if ((flags & (SERD_ANON_O_BEGIN | SERD_LIST_O_BEGIN)) == 0 || !graph_.is_blank(triple.object)) return;
    open_.push_back((flags & SERD_ANON_O_BEGIN) != 0 ? Bracket::Node : Bracket::List);
    if (open_.size() > 2 * limits::nesting) fail(limits::too_deep());
  }

  // The end of a list that is spelt out as triples closes no bracket.
  void leave(Bracket closed) {
    if (!open_.empty() && open_.back() == closed) open_.pop_back();
  }

  Node value(const SerdNode* text, const SerdNode* datatype, const SerdNode* language) {
    Node type = node(datatype);
    // Serd 0.30 loses the datatype of an integer that touches the dot at the end of its statement.
    const std::string_view consumed = document_.text().substr(0, at_ - (exhausted_ ? 0 : 1));
    if (type == 0 && consumed.ends_with('.')) type = graph_.iri(concat(ns::xsd, "integer"));
    return graph_.literal(text_of(text), type, text_of(language));
  }

  Node node(const SerdNode* given) {
    if (given == nullptr || given->type == SERD_NOTHING) return 0;
    const std::string_view text = text_of(given);
    if (given->type == SERD_BLANK) return graph_.blank(text);
    if (given->type == SERD_URI)
      return has_scheme(text) ? graph_.iri(text) : graph_.iri(resolve_iri(base_, text));
    const std::size_t colon = text.find(':');
    const auto found = prefixes_.find(text.substr(0, colon));
    if (colon == std::string_view::npos || found == prefixes_.end())
      fail(concat("the prefix of ", excerpt(text), " is not declared"));
    return graph_.iri(expanded_.assign(found->second).append(text.substr(colon + 1)));
  }

  [[noreturn]] void fail(std::string_view message) const {
    if (exhausted_) document_.fail_cut_short("a statement");
    document_.fail(at_ - std::min<std::size_t>(at_, 1), message);
  }

  const Document& document_;
  Builder& builder_;
  Graph& graph_;
  std::string base_;
  Prefixes prefixes_ = standard_prefixes();
  std::string expanded_;
  std::size_t at_ = 0;
  std::vector<Bracket> open_;
  bool exhausted_ = false;
  std::exception_ptr error_;
};

}  // namespace
}  // namespace rdf

void read_turtle(const Document& document, Builder& builder) {
  rdf::Graph graph;
  rdf::TurtleReader(document, builder, graph).read();
  rdf::map_to_owl(graph, document, builder);
}

}  // namespace surmise
