#pragma once

#include "logic/budget.hpp"

namespace surmise {

inline const Budget unlimited;

}  // namespace surmise
