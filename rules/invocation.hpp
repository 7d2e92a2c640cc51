#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint {

/// A word of a shell command.
struct Word {
  /// Without quotes and escapes. Each byte of an expansion or a placeholder is a NUL.
  std::string value;
  /// In the file.
  Span span;

  /// The part of the value after its last slash.
  [[nodiscard]] std::string_view name() const {
    return std::string_view(value).substr(value.rfind('/') + 1);
  }
};

struct Redirect {
  /// `duplicate` is `>&2`, and `both_outputs` is `&>`.
  enum class Type : std::uint8_t { input, output, duplicate, both_outputs };

  Type type = Type::output;
  int descriptor = 1;
  Span span;
  Word target;
};

/// One simple command of a job, or the redirections after a compound one.
struct Invocation {
  /// The `NAME=value` words in front of it.
  std::vector<Word> assignments;
  /// All the other words.
  std::vector<Word> words;
  /// The names of `sudo`, `nice`, `flock` and their like, the outermost first.
  std::vector<Word> wrappers;
  /// What they run. Empty where there is nothing, or a wrapper has an option that is not known.
  Word program;
  std::vector<Word> arguments;
  std::vector<Redirect> redirects;
  /// Its output goes into a pipe.
  bool is_piped = false;
  /// `||` follows.
  bool has_fallback = false;
  /// It stands inside `$(...)` or backticks.
  bool is_substituted = false;
};

}  // namespace cronlint
