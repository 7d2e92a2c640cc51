#pragma once

#include <string>
#include <vector>

#include "core/crontab/entry.hpp"
#include "core/text/encoding.hpp"
#include "tests/support/choices.hpp"

// Generators of crontabs and of their parts. Many of them have a slip for which there is a fix.
namespace cronlint::test {

/// The five fields of a schedule.
std::vector<std::string> faulty_fields(Choices& choices);
/// Five fields, or a macro or the like.
std::string faulty_schedule(Choices& choices);
std::string faulty_command(Choices& choices);
std::string faulty_variable(Choices& choices);
/// A file of a few lines, with any line ending and encoding.
SourceText faulty_crontab(Choices& choices, Kind kind);

}  // namespace cronlint::test
