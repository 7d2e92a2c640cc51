#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "core/text/diagnostic.hpp"
#include "core/text/encoding.hpp"
#include "core/text/lines.hpp"
#include "linter/cli/options.hpp"
#include "linter/system/failure.hpp"

namespace cronlint {

struct CheckedFile {
  std::string_view name;
  const SourceText& source;
  std::span<const Diagnostic> diagnostics;
  LineIndex lines{source.text};
};

/// One output format: `opening`, the files' parts joined by `separator`, and `closing`.
class Reporter {
 public:
  virtual ~Reporter() = default;

  [[nodiscard]] virtual std::string opening() const { return {}; }
  /// Called from several threads, and only for files with diagnostics.
  [[nodiscard]] virtual std::string render(const CheckedFile& file) const = 0;
  [[nodiscard]] virtual std::string_view separator() const { return {}; }
  [[nodiscard]] virtual std::string closing(std::span<const Failure> /*failures*/) const {
    return {};
  }
};

std::unique_ptr<Reporter> make_reporter(Format format, ColumnUnit unit, bool color);

/// The diagnostic's fix, unless it would swell a report or cannot be put in UTF-8.
const Fix* reportable_fix(const Diagnostic& diagnostic, const LineIndex& lines);

/// For a URI: all but letters, digits and `/-._~` as `%XX`.
std::string percent_encode(std::string_view path);

}  // namespace cronlint
