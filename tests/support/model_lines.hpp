#pragma once

#include <optional>
#include <string_view>

#include "core/dialect/dialect.hpp"
#include "tests/support/daemon_model.hpp"

// The parts of a line that several of the modelled daemons read alike.
namespace cronlint::test {

/// The BSD daemons keep only so many bytes of a command or of a variable's line.
inline constexpr std::size_t bsd_buffer_size = 999;

/// As C's `isspace`, within a line.
bool is_space(char byte);
std::string_view after_blanks(std::string_view text);
/// Takes the first word off a text, and the blanks after it.
std::string_view take_word(std::string_view& text);
std::string_view without_quotes(std::string_view value);

/// Sets the variable and returns true, if a descendant of Vixie cron takes the line for one.
bool load_vixie_variable(std::string_view line, const Dialect& daemon, LoadedVariables& variables);

/// Takes a macro or `count` fields off a line. Returns a job that has only its times, or nothing if
/// the daemon refuses them.
std::optional<LoadedJob> take_schedule(std::string_view& line, std::size_t count,
                                       const Dialect& daemon);

}  // namespace cronlint::test
