// Many questions on one load: a JSON object a line in, a JSON object a line out.
#pragma once

#include "api/inquiry.hpp"
#include "cli/abduce/question_input.hpp"

namespace surmise::cli {

// Each line's fields are added to `common`. A bad line gets an error object, and the rest go on.
Exit answer_batch(const std::string& path, const QuestionInput& common, OntologyInput& input,
                  Inquiry& inquiry, Session& session);

}  // namespace surmise::cli
