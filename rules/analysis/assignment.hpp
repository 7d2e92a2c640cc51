#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/crontab/reader.hpp"
#include "core/text/diagnostic.hpp"
#include "rules/analysis/consequence.hpp"

namespace cronlint {

// What a daemon makes of a variable line.

/// Whether the daemon puts this assignment into effect.
bool is_loaded(std::string_view text, const Entry& assignment, const Dialect& dialect);

/// The `# note` at the end of a value, which is part of it.
std::optional<Span> comment_in_value(std::string_view text, const Entry& assignment);

/// The value that the daemon holds, where `Variable::value` is the one that was meant.
Span held_value(std::string_view text, const Entry& assignment, const Dialect& dialect);

/// How many bytes at the start of a list of addresses the daemon takes.
std::size_t valid_address_size(std::string_view addresses, const Dialect& dialect);

/// A value of a variable that the daemon itself reads, and cannot use.
struct UnusableValue {
  enum class Type : std::uint8_t { address, zone, delay, shell };

  Type type;
  Consequence consequence;
  Severity severity = Severity::error;
};

std::optional<UnusableValue> find_unusable_value(std::string_view name, std::string_view value,
                                                 const Dialect& dialect);

}  // namespace cronlint
