// Many questions on one load: a JSON object a line in, a JSON object a line out.
#pragma once

#include "api/workspace.hpp"
#include "cli/session.hpp"

namespace surmise::cli {

// Each line's fields are added to `common`. A bad line gets an error object, and the rest go on.
Exit answer_batch(const std::string& path, const AbduceRequest& common, const api::Workspace& workspace,
                  Session& session);

}  // namespace surmise::cli
