// Local repair of the base model: who must wake with a root, or for an inclusion of the query.
#pragma once

#include "reason/tableau/completion.hpp"

namespace surmise::reason::tableau {

class Waking : Part {
 public:
  using Part::Part;

  void wake_dependants(NodeId root);
  void wake_holders(Code tag);
  bool keep_imports(NodeId root);
};

}  // namespace surmise::reason::tableau
