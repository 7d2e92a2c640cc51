#pragma once

#include <optional>

#include "core/shell/programs.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::shell {

/// A program that runs the rest of its arguments as a command.
struct Wrapper {
  WordList names;
  /// As getopt takes them. Those with which it runs nothing are left out.
  std::string_view options;
  /// One that takes a value ends in `=`.
  WordList long_options;
  /// How many words stand before the command, such as a lock file.
  int operands = 0;
  /// An option that takes the place of those words.
  char operand_option = 0;
  /// Takes `NAME=value` before the command.
  bool takes_assignments = false;
  /// Takes shell text after `-c` or `--command`.
  bool takes_script = false;
  /// The command is run as another user.
  bool changes_user = false;
  /// What the command gets from it, and would else lack.
  std::optional<Fact> supplies;
};

/// By the name of the program, without its folder.
const Wrapper* find_wrapper(std::string_view name);

}  // namespace cronlint::shell
