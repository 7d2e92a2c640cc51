#include <memory>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "core/text/snippet.hpp"
#include "linter/report/formats.hpp"
#include "linter/report/paint.hpp"

namespace cronlint {
namespace {

class TextReporter final : public Reporter {
 public:
  TextReporter(ColumnUnit unit, bool color, bool rich) : unit_(unit), paint_{color}, rich_(rich) {}

  [[nodiscard]] std::string render(const CheckedFile& file) const override {
    const std::string name = printable(file.name);
    std::string text;
    for (const Diagnostic& diagnostic : file.diagnostics) {
      const auto [line, column] = file.lines.position(diagnostic.span.begin, unit_);
      text +=
          fmt::format("{}: {}: {} {}\n", paint_.bold(fmt::format("{}:{}:{}", name, line, column)),
                      paint_.as(diagnostic.severity, to_string(diagnostic.severity)),
                      diagnostic.message, paint_.faint("[" + diagnostic.rule + "]"));
      if (rich_) {
        text += render_details(file, diagnostic);
      }
    }
    return text;
  }

 private:
  [[nodiscard]] std::string render_details(const CheckedFile& file,
                                           const Diagnostic& diagnostic) const {
    const bool is_about_file = diagnostic.span == Span{};
    std::string text =
        is_about_file ? "" : underline(file, diagnostic.span, diagnostic.severity, "");
    if (diagnostic.related && diagnostic.related->elsewhere) {
      text += contains(diagnostic.message, diagnostic.related->message)
                  ? ""
                  : fmt::format("      = since: {}\n", diagnostic.related->message);
    } else if (diagnostic.related) {
      text += underline(file, diagnostic.related->span, Severity::note,
                        " " + diagnostic.related->message);
    }
    if (!diagnostic.help.empty()) {
      text += fmt::format("      = help: {}\n", diagnostic.help);
    }
    if (diagnostic.fix) {
      text += fmt::format("      = fix: {} ({})\n", diagnostic.fix->title,
                          diagnostic.fix->safety == Safety::safe ? "--fix" : "--unsafe-fixes");
    }
    return text + "\n";
  }

  [[nodiscard]] std::string underline(const CheckedFile& file, Span span, Severity severity,
                                      const std::string& label) const {
    const std::size_t line = file.lines.line_of(span.begin);
    const Snippet snippet = make_snippet(file.source.text, file.lines.line(line), span);
    const std::string number = fmt::format("{:>5} |", line);
    return fmt::format("{} {}\n{} {}\n", paint_.faint(number), snippet.line,
                       paint_.faint(fmt::format("{:>{}}", '|', number.size())),
                       paint_.as(severity, snippet.carets + label));
  }

  ColumnUnit unit_;
  Paint paint_;
  bool rich_;
};

}  // namespace

std::unique_ptr<Reporter> make_text_reporter(const ReportOptions& options) {
  return std::make_unique<TextReporter>(options.unit, options.color, false);
}

std::unique_ptr<Reporter> make_rich_reporter(const ReportOptions& options) {
  return std::make_unique<TextReporter>(options.unit, options.color, true);
}

}  // namespace cronlint
