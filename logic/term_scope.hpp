// Terms belong to scopes, which free them.
//
// A term lasts as long as some scope in which it was made or found. An ontology has a scope, and each
// question has one within that. Whatever outlasts a question must therefore be built in the ontology's scope,
// as `Lazy` does. Without any, terms last as long as the process.
#pragma once

#include <memory>

namespace surmise {

namespace detail {
class Holdings;
}

// A handle. The scope ends with the last copy, and with the last scope within it.
class TermScope {
 public:
  // Makes a scope the thread's current one for the life of this. The handle must outlive it.
  class Use {
   public:
    explicit Use(const TermScope& scope);
    explicit Use(TermScope&&) = delete;
    Use(const Use&) = delete;
    Use& operator=(const Use&) = delete;
    ~Use();

   private:
    detail::Holdings* before_;
  };

  static const TermScope& process();
  static TermScope current();

  // A new scope, which keeps this one alive.
  [[nodiscard]] TermScope within() const;

 private:
  explicit TermScope(std::shared_ptr<detail::Holdings> holdings) : holdings_(std::move(holdings)) {}

  std::shared_ptr<detail::Holdings> holdings_;
};

}  // namespace surmise
