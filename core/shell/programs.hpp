#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "core/text/word_list.hpp"

namespace cronlint::shell {

enum class Fact : std::uint8_t {
  /// Systems keep it in `sbin`, or it is installed below /usr/local.
  in_sbin,
  in_local,
  /// It runs programs from `sbin` by their names.
  calls_sbin,
  needs_terminal,
  /// It has a terminal made for a container, on request.
  runs_container,
  /// It waits for an answer on standard input, or for a password on the terminal.
  asks,
  asks_password,
  needs_desktop,
  deletes,
  reads_input,
  /// Only the shell itself can run it to any effect.
  shell_only,
  /// It only finds something out.
  probes,
  /// Its arguments are mere text, or a command that it gives a terminal.
  takes_words,
  /// Its first operand is a file of code.
  interprets
};

/// One thing that is known of some programs.
struct ProgramFact {
  Fact fact;
  WordList names;
  /// It holds only with one of these among the first operands, and one of these options, as a word
  /// of its own.
  WordList verbs;
  WordList with;
  /// Any of these options ends it, also where single letters are joined. The first is the one to
  /// advise.
  WordList unless;
  /// Ends it too, for options whose values matter. It gets the arguments without their quotes.
  bool (*unless_arguments)(std::span<const std::string>) = nullptr;
};

/// python3.11 is python.
std::string_view without_version(std::string_view program);

/// The facts that may hold of a program, as bits.
std::uint32_t facts_of(std::string_view program);
/// The rows that have the program's name.
std::vector<const ProgramFact*> rows_of(std::string_view program, Fact fact);

}  // namespace cronlint::shell
