#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "linter/follow/follower.hpp"

// What the follower knows of programs. Each one is a function in a table, which changes the machine
// as the program would and returns what it prints.

namespace cronlint {

/// One run of a program.
struct ProgramRun {
  Follower& follower;
  /// Its name, and then its arguments.
  std::span<const ShellValue> words;
  /// Null if it gets none.
  const Content* input = nullptr;
  /// The whole command.
  Cause cause;
  bool is_through_busybox = false;

  [[nodiscard]] std::string_view name() const { return base_name(words.front().text()); }
  [[nodiscard]] Machine& machine() const { return follower.machine; }
  [[nodiscard]] ContentStore& contents() const { return follower.following.checkout.contents(); }
  [[nodiscard]] std::string path(const ShellValue& word) const {
    return follower.path_of(word.symbol);
  }
  /// Its output, where that is a text which the script shows.
  [[nodiscard]] const Content* print(ShellValue text) const;
};

/// A program's arguments, as `getopt` would sort them.
struct ProgramArguments {
  /// `valued` has the options that take a value, such as "-m --mode".
  ProgramArguments(const ProgramRun& run, WordList valued = {});

  /// These take the spellings of one option.
  [[nodiscard]] bool has(WordList spellings) const;
  [[nodiscard]] std::vector<ShellValue> values_of(WordList spellings) const;
  [[nodiscard]] std::optional<ShellValue> value_of(WordList spellings) const;

  struct Option {
    std::string spelling;
    std::optional<ShellValue> value;
  };
  std::vector<Option> options;
  std::vector<ShellValue> operands;
};

struct FollowedProgram {
  WordList names;
  const Content* (*follow)(const ProgramRun& run);
};

std::span<const FollowedProgram> cron_programs();
std::span<const FollowedProgram> file_programs();
std::span<const FollowedProgram> printing_programs();
std::span<const FollowedProgram> shell_programs();
std::span<const FollowedProgram> text_filters();

bool is_followed_program(std::string_view name);
const Content* follow_program(const ProgramRun& run);

/// A script of the repository, or one that commands have written. Null if its text is unknown.
Follower::Script script_in(const ProgramRun& run, const Content* content, bool must_be_shell);
/// For `sh -c`: `words` are the shell text, and then `$0` and the other arguments.
const Content* follow_shell_text(const ProgramRun& run, std::span<const ShellValue> words);
/// For a program that is a script of the repository. Nothing if it is not.
std::optional<const Content*> follow_script_program(const ProgramRun& run);
/// For a program that is a scheduler. False if it is none.
bool follow_scheduler(const ProgramRun& run);
/// Makes unknown whatever the program may have touched.
const Content* follow_unknown_program(const ProgramRun& run);

}  // namespace cronlint
