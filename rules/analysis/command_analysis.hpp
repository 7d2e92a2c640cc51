#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "core/crontab/command.hpp"
#include "core/crontab/reader.hpp"
#include "core/shell/script.hpp"
#include "rules/analysis/environment.hpp"

namespace cronlint {

/// A job's command as the shell is meant to get it. Where a stray `%` cuts it short, that is one
/// rule's to report, and the others go on to judge the whole of it.
class CommandAnalysis {
 public:
  /// What the first unescaped `%` does.
  enum class Percent : std::uint8_t { nothing, feeds_input, cuts_command, breaks_syntax };

  /// Storage is used again.
  void analyse(std::string_view source, const Entry& entry, const Dialect& dialect,
               const shell::Shell& shell);

  [[nodiscard]] std::string_view word(Span span) const { return span.of(text); }
  /// From a span of `text` to one of the file.
  [[nodiscard]] Span to_source(Span span) const { return handed_.to_source(span); }
  [[nodiscard]] bool is_quoted_in_source(std::size_t offset) const {
    return offset >= to_source({}).begin && script.is_quoted(handed_.from_source(offset));
  }
  [[nodiscard]] const std::vector<std::size_t>& percents() const { return handed_.percents(); }
  /// A command's words from the program that does the work on.
  [[nodiscard]] std::span<const Span> invocation(const shell::Command& command) const {
    return shell::without_wrappers(text, script.words_of(command));
  }
  /// That program's name, without its folder.
  [[nodiscard]] std::string_view program(const shell::Command& command) const;

  /// What the script's spans refer to.
  std::string_view text;
  /// Empty under a foreign shell, and where it is not clear where the command begins.
  shell::Script script;
  Percent percent = Percent::nothing;
  /// How many of `percents`, from the first on, are meant as part of the command.
  std::size_t stray_percents = 0;
  /// None of them could be meant to begin input.
  bool are_percents_evident = false;
  /// The words with a dash in front of the command, in the file. Only the last can be one that no
  /// daemon knows.
  std::vector<Span> flags;
  /// The file has no user column, and yet the command begins with a user. The scan sets this.
  bool begins_with_user = false;

 private:
  void weigh_percents();
  Percent weigh_percent(std::size_t offset);
  [[nodiscard]] std::span<const Span> find_input_reader() const;
  [[nodiscard]] bool is_input_meant(std::size_t offset) const;

  Command handed_;
  shell::Script remainder_;
};

}  // namespace cronlint
