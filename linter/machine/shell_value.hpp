#pragma once

#include <string>
#include <string_view>

#include "core/text/offset_map.hpp"
#include "linter/machine/repository_file.hpp"

namespace cronlint {

/// Text that a script works with, such as a word or a variable, as far as it is known.
struct ShellValue {
  /// It has an `opaque_byte` for each unknown byte, and its map leads to `file`.
  MappedText mapped;
  const RepositoryFile* file = nullptr;
  /// The same text, with a name between two `opaque_byte`s for each unknown part. By this, two
  /// commands that use `$TEMP` are known to mean one file, though nobody knows which.
  std::string symbol;

  static ShellValue of(MappedText mapped, const RepositoryFile* file);
  /// Text that no file has as it is, such as the line break after `echo`. No fix can change it.
  static ShellValue implied(std::string_view text, const Cause& cause);
  /// `name` tells it from other unknown values.
  static ShellValue unknown(std::string_view name, const Cause& cause);
  /// A value that is known only if the symbol has no unknown part.
  static ShellValue of_symbol(std::string symbol, const Cause& cause);

  [[nodiscard]] const std::string& text() const { return mapped.text; }
  [[nodiscard]] bool is_known() const;
  /// A measure of the time and the memory that a copy takes. One is about as much as a short word.
  [[nodiscard]] std::size_t weight() const {
    constexpr std::size_t bytes_per_word = 16;
    return 1 + symbol.size() / bytes_per_word + text().size() / bytes_per_word +
           mapped.map.part_count();
  }
  /// Where it stands in its file.
  [[nodiscard]] Cause cause() const;
  /// A part of the text.
  [[nodiscard]] ShellValue part(Span span) const;

  /// Adds a value at the end. If that comes from another file, it is mapped to `here`.
  void append(const ShellValue& more, Span here);
};

/// The symbol of an unknown value.
std::string unknown_symbol(std::string_view name);
/// With one `opaque_byte` for each unknown part.
std::string text_of_symbol(std::string_view symbol);

}  // namespace cronlint
