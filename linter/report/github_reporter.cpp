#include <memory>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "linter/report/formats.hpp"

namespace cronlint {
namespace {

std::string escape_workflow_text(std::string_view text, std::string_view special) {
  std::string escaped;
  for (const char byte : text) {
    escaped += contains(special, byte) ? percent_encode({&byte, 1}) : std::string{byte};
  }
  return printable(escaped);
}

/// Workflow commands, which GitHub Actions shows as annotations.
class GithubReporter final : public Reporter {
 public:
  explicit GithubReporter(ColumnUnit unit) : unit_(unit) {}

  [[nodiscard]] std::string render(const CheckedFile& file) const override {
    const std::string name = escape_workflow_text(file.name, "%\r\n:,");
    std::string text;
    for (const Diagnostic& diagnostic : file.diagnostics) {
      const Position start = file.lines.position(diagnostic.span.begin, unit_);
      const Position end = file.lines.position(diagnostic.span.end, unit_);
      // GitHub takes columns only within one line.
      const std::string rest = start.line == end.line
                                   ? fmt::format("col={},endColumn={}", start.column, end.column)
                                   : fmt::format("endLine={}", end.line);
      text += fmt::format(
          "::{} file={},line={},{},title={}::{}\n",
          diagnostic.severity == Severity::note ? "notice" : to_string(diagnostic.severity), name,
          start.line, rest, diagnostic.rule, escape_workflow_text(diagnostic.message, "%\r\n"));
    }
    return text;
  }

 private:
  ColumnUnit unit_;
};

}  // namespace

std::unique_ptr<Reporter> make_github_reporter(const ReportOptions& options) {
  return std::make_unique<GithubReporter>(options.unit);
}

}  // namespace cronlint
