#pragma once

#include <optional>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint::script {

/// Of a file. With the limit on nesting, it bounds memory.
inline constexpr std::size_t most_words = 1'000'000;
inline constexpr std::string_view too_many_words =
    "has more shell words than the limit of 1,000,000";

/// A simple command of a whole script, or the end of a `( )` or `{ }` group.
struct Command {
  /// Of the line that it begins on, or that this continues.
  std::size_t line_begin = 0;
  std::vector<Span> words;
  /// The file that its output goes to, and whether it is added to that.
  std::optional<Span> output;
  bool appends = false;
  /// The lines of its here-document.
  std::optional<Span> input;
  bool is_input_literal = false;
  bool strips_tabs = false;
  /// Its output goes to the next command.
  bool is_piped = false;
  /// The index of the end of the group that it is in.
  std::optional<std::size_t> group_end;
};

/// Goes by quotes and operators alone, so that no syntax of any shell stops it.
/// Gives nothing for a text of too many words.
std::optional<std::vector<Command>> split_commands(std::string_view text);

}  // namespace cronlint::script
