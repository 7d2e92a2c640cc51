#pragma once

#include "core/dialect/dialect.hpp"

namespace cronlint {

/// Names that stand for a dialect, or for one version of it.
struct System {
  WordList names;
  const Dialect* dialect;
};

std::span<const System> all_systems();

}  // namespace cronlint
