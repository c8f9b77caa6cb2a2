// A value that the first thread to need it builds for all.
#pragma once

#include <memory>
#include <mutex>

#include "logic/term_scope.hpp"

namespace surmise {

// Its terms belong to the scope in which the Lazy was made, not to that of the question that came first.
template <typename Value>
class Lazy {
 public:
  // If `make` throws, the next call tries again.
  template <typename Make>
  const Value& get(Make make) const {
    const std::lock_guard lock(mutex_);
    if (!value_) {
      const TermScope::Use use(scope_);
      value_.reset(new Value(make()));  // NOLINT(modernize-make-unique): that would need a move
    }
    return *value_;
  }

  // Not while another thread uses it.
  void reset() { value_.reset(); }

 private:
  TermScope scope_ = TermScope::current();
  mutable std::mutex mutex_;
  mutable std::unique_ptr<Value> value_;
};

}  // namespace surmise
