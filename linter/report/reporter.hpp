#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/diagnostic.hpp"
#include "core/text/encoding.hpp"
#include "core/text/lines.hpp"
#include "linter/request/failure.hpp"
#include "rules/rule.hpp"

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

struct ReportOptions {
  ColumnUnit unit = ColumnUnit::character;
  bool color = false;
  /// All that may have something to report, each name once.
  std::vector<const RuleInfo*> rules;
  /// Of the terminal; zero for none.
  std::size_t width = 0;
};

/// The diagnostic's fix, unless it would swell a report or cannot be put in UTF-8.
const Fix* reportable_fix(const Diagnostic& diagnostic, const LineIndex& lines);

/// For a URI: all but letters, digits and `/-._~` as `%XX`.
std::string percent_encode(std::string_view path);

}  // namespace cronlint
