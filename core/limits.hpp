#pragma once

#include <cstddef>
#include <string_view>

namespace cronlint {

inline constexpr std::size_t mebibyte = std::size_t{1024} * 1024;
inline constexpr std::size_t largest_file = 32 * mebibyte;
inline constexpr std::string_view file_too_large = "the file is larger than the limit of 32 MiB";
inline constexpr std::size_t longest_line = mebibyte;
inline constexpr std::size_t deepest_nesting = 200;
/// For each rule, so that one huge line cannot swell the output.
inline constexpr std::size_t most_reports_per_line = 20;
/// For each severity in a file, so that a flood of notes hides no error.
inline constexpr std::size_t most_reports_per_file = 10'000;
/// What a rule remembers of a file, such as variables by name. No real crontab comes near.
inline constexpr std::size_t most_remembered = 100'000;

/// How many `sh -c` strings of one job are looked into, and how deep inside each other.
inline constexpr std::size_t most_inner_scripts = 64;
inline constexpr std::size_t deepest_inner_script = 4;

}  // namespace cronlint
