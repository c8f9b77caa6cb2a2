#pragma once

#include <stdexcept>

namespace surmise {

// Input that cannot be used. The message is one line for the user, and names the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A request that is wrong whatever the ontology, such as one with two options that do not go together.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace surmise
