#pragma once

#include "rules/registry.hpp"

namespace cronlint {

/// The whole cronlint program with these rules. Call it once, with the arguments of `main`, and
/// return its result. Rules may be run on several threads, each instance on one.
int run(int count, const char* const* words, const Registry& rules = builtin_rules());

}  // namespace cronlint
