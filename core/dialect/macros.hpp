#pragma once

#include "core/dialect/dialect.hpp"

namespace cronlint {

/// One of the usual macros, whether or not the daemon knows it, or one of its own. Null for any
/// other name, and for one that is untimed on this daemon.
const Macro* find_macro(std::string_view name, const Dialect& dialect);

/// Null unless the daemon has an untimed macro of this name.
const UntimedMacro* find_untimed_macro(std::string_view name, const Dialect& dialect);

bool knows_macro(const Dialect& dialect, const Macro& macro);

/// In English, a schedule such as `@300` that counts elapsed time, and so has no times of its own.
/// Empty if it is none to this daemon.
std::string describe_interval(std::string_view schedule, const Dialect& dialect);

}  // namespace cronlint
