#include <memory>
#include <span>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "linter/report/formats.hpp"

namespace cronlint {
namespace {

/// XML has no way to write most control characters, so those stay as escapes.
std::string escape_attribute(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    escaped += contains("<>&\"'\n\r\t", byte) ? fmt::format("&#{};", int{byte}) : std::string{byte};
  }
  return printable(escaped);
}

class CheckstyleReporter final : public Reporter {
 public:
  explicit CheckstyleReporter(ColumnUnit unit) : unit_(unit) {}

  [[nodiscard]] std::string opening() const override {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<checkstyle version=\"4.3\">\n";
  }
  [[nodiscard]] std::string closing(std::span<const Failure> /*failures*/) const override {
    return "</checkstyle>\n";
  }

  [[nodiscard]] std::string render(const CheckedFile& file) const override {
    std::string text = fmt::format("  <file name=\"{}\">\n", escape_attribute(file.name));
    for (const Diagnostic& diagnostic : file.diagnostics) {
      const auto [line, column] = file.lines.position(diagnostic.span.begin, unit_);
      text += fmt::format(
          "    <error line=\"{}\" column=\"{}\" severity=\"{}\" message=\"{}\" "
          "source=\"cronlint.{}\"/>\n",
          line, column,
          diagnostic.severity == Severity::note ? "info" : to_string(diagnostic.severity),
          escape_attribute(diagnostic.message), diagnostic.rule);
    }
    return text + "  </file>\n";
  }

 private:
  ColumnUnit unit_;
};

}  // namespace

std::unique_ptr<Reporter> make_checkstyle_reporter(const ReportOptions& options) {
  return std::make_unique<CheckstyleReporter>(options.unit);
}

}  // namespace cronlint
