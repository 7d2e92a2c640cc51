#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint {

enum class Severity : std::uint8_t { note, warning, error };

std::string_view to_string(Severity severity);
std::optional<Severity> parse_severity(std::string_view name);

struct Edit {
  Span span;
  std::string replacement;
};

/// A safe fix has one plausible meaning. On each daemon that the file may be for, a job that works
/// keeps its times, command, input and variables. A rule proposes this, and the engine decides.
enum class Safety : std::uint8_t { safe, unsafe };

struct Fix {
  std::string title;
  Safety safety = Safety::unsafe;
  /// In text order, and not overlapping.
  std::vector<Edit> edits;
  /// The file is to be saved as UTF-8 without a byte-order mark.
  bool reencodes = false;
};

/// A fix of one edit.
Fix replacement(std::string title, Safety safety, Span span, std::string text);

/// Where a span of ASCII within one line of another file begins.
struct OtherFile {
  /// Absolute.
  std::string path;
  std::size_t line = 1;
  std::size_t column = 1;
};

/// Another place that takes part in a fault.
struct RelatedSpan {
  Span span;
  std::string message;
  /// Unset where the span is in the same file.
  std::optional<OtherFile> elsewhere;
};

struct Diagnostic {
  std::string rule;
  Severity severity = Severity::error;
  Span span;
  std::string message;
  std::string help;
  std::optional<Fix> fix;
  std::optional<RelatedSpan> related;
};

}  // namespace cronlint
