#pragma once

#include "core/shell/programs.hpp"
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
  /// `facts_of` the program.
  std::uint32_t facts = 0;

  [[nodiscard]] std::span<const Span> arguments() const {
    return words.empty() ? words : words.subspan(1);
  }
  [[nodiscard]] bool changes_user() const;
  [[nodiscard]] bool may_be(Fact fact) const {
    return (facts >> static_cast<unsigned>(fact) & 1U) != 0;
  }
};

Call find_call(std::string_view line, const Script& script, const Command& command);
/// The same for words that belong to no parsed command.
Call find_call(std::string_view line, std::span<const Span> words);

/// Whether the call has one of the options: alone, with `=` and a value, or as one of several
/// letters.
bool has_option(std::string_view line, const Call& call, WordList options);

/// The row by which the fact holds of this call, with its arguments; or null.
const ProgramFact* find_fact(std::string_view line, const Call& call, Fact fact);

}  // namespace cronlint::shell
