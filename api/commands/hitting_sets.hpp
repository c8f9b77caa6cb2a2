// The options of `abduce --method hitting-set`.
#pragma once

#include "api/call.hpp"

namespace surmise::api {

void declare_hitting_sets(Options& options, AbduceRequest& request);
void validate_hitting_sets(const AbduceRequest& request, Method method);

// Throws InputError for an unknown individual. The observation's names must be known.
hitting_set::Options read_hitting_sets(const AbduceRequest& request, const Names& names);

}  // namespace surmise::api
