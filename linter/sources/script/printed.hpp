#pragma once

#include "core/text/offset_map.hpp"
#include "linter/sources/script/commands.hpp"

namespace cronlint::script {

/// What `echo` makes of `\n` without being asked to.
enum class Echo : std::uint8_t { unknown, keeps_backslashes, expands_backslashes };

/// The text of a script, and what is known of its shell.
struct Script {
  /// With the way back to the file.
  MappedText text;
  Echo echo = Echo::unknown;
  std::vector<Command> commands;

  /// What a program gets for a word, with placeholders for expansions. Its map leads to the file.
  [[nodiscard]] MappedText value(Span word) const;

  /// The program's name and its arguments, past `sudo` and a leading `$QUIET`.
  [[nodiscard]] std::span<const Span> call_of(const Command& command) const;
  [[nodiscard]] std::string_view program_of(const Command& command) const;
};

/// What an `echo` or a `printf` prints, or a command is given as a here-document. Nothing if that
/// is in doubt.
std::optional<MappedText> printed_by(const Script& script, const Command& command);

}  // namespace cronlint::script
