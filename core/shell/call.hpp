#pragma once

#include "core/shell/script.hpp"
#include "core/shell/wrappers.hpp"

namespace cronlint::shell {

/// A wrapper as one command uses it.
struct Wrapping {
  const Wrapper* wrapper;
  /// Its name, and then its options and operands.
  std::span<const Span> words;
};

/// What a simple command runs.
struct Call {
  const Command* command = nullptr;
  /// The outermost first.
  std::vector<Wrapping> wrappings;
  /// The program that does the work, and its arguments. Empty if there is none, or if a wrapper has
  /// an unknown option.
  std::span<const Span> words;
  /// Its name, without quotes or folder.
  std::string_view program;
  /// Shell text that it is given with `-c`, still in its quotes.
  std::optional<Span> script;

  [[nodiscard]] std::span<const Span> arguments() const {
    return words.empty() ? words : words.subspan(1);
  }
  [[nodiscard]] bool changes_user() const;
};

Call find_call(std::string_view line, const Script& script, const Command& command);

}  // namespace cronlint::shell
