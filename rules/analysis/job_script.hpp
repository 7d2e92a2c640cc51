#pragma once

#include "core/shell/call.hpp"
#include "core/shell/shells.hpp"
#include "core/shell/unquote.hpp"

namespace cronlint {

/// The text that one shell is given: a job's command, or the string in an `sh -c` of it.
struct JobScript {
  /// What all spans here refer to.
  std::string_view text;
  const shell::Shell* shell = nullptr;
  /// Empty under a foreign shell.
  shell::Script syntax;
  /// One for each of its commands.
  std::vector<shell::Call> calls;
  /// The script and the call that start this one's shell; null for the job's own.
  const JobScript* outer = nullptr;
  const shell::Call* opener = nullptr;
  /// Of the same job.
  const JobScript* next = nullptr;
  /// Holds the text, and leads to that of `outer`, or to the file.
  MappedText mapped;

  [[nodiscard]] std::string_view word(Span span) const { return span.of(text); }
  /// What the program gets for a word.
  [[nodiscard]] std::string value(Span span) const;
  [[nodiscard]] Span to_source(Span span) const;
  /// Nothing where the quotes on the way cannot hold it, or it would change what is filled in
  /// later.
  [[nodiscard]] std::optional<Fix> to_source(Fix fix) const;
};

}  // namespace cronlint
