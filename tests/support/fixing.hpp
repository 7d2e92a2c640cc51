#pragma once

#include "linter/sources/checker.hpp"

namespace cronlint::test {

inline Result<Fixed, Refusal> fix_all(SourceText source, const Settings& settings, Safety boldest,
                                      const Registry& rules = builtin_rules()) {
  return Checker{.settings = settings, .rules = &rules}.fix(std::move(source), boldest);
}

}  // namespace cronlint::test
