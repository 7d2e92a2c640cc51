#include <memory>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "core/text/fitting.hpp"
#include "core/text/snippet.hpp"
#include "core/text/utf8.hpp"
#include "linter/report/formats.hpp"
#include "linter/report/paint.hpp"

namespace cronlint {
namespace {

class TextReporter final : public Reporter {
 public:
  TextReporter(const ReportOptions& options, bool rich)
      : unit_(options.unit),
        paint_{options.color},
        width_(rich && options.width > 0 ? std::max(options.width, narrowest) : no_limit),
        rich_(rich) {}

  [[nodiscard]] std::string render(const CheckedFile& file) const override {
    const std::string name = printable(file.name);
    std::string text;
    for (const Diagnostic& diagnostic : file.diagnostics) {
      const auto [line, column] = file.lines.position(diagnostic.span.begin, unit_);
      text += render_heading(fmt::format("{}:{}:{}", name, line, column), diagnostic);
      text += rich_ ? render_details(file, diagnostic) : "";
    }
    return text;
  }

 private:
  static constexpr std::size_t no_limit = std::string::npos;
  static constexpr std::size_t narrowest = 30;

  [[nodiscard]] std::string render_heading(const std::string& place,
                                           const Diagnostic& diagnostic) const {
    const std::string_view severity = to_string(diagnostic.severity);
    const std::string rule = "[" + diagnostic.rule + "]";
    std::string words = diagnostic.message + " " + rule;
    if (width_ != no_limit) {
      words = wrap_after(display_width(place) + severity.size() + 4, words, 2, width_);
    }
    words.resize(words.size() - rule.size());
    return fmt::format("{}: {}:{}{}{}\n", paint_.bold(place),
                       paint_.as(diagnostic.severity, severity), words.starts_with('\n') ? "" : " ",
                       words, paint_.faint(rule));
  }

  [[nodiscard]] std::string render_details(const CheckedFile& file,
                                           const Diagnostic& diagnostic) const {
    const bool is_about_file = diagnostic.span == Span{};
    std::string text =
        is_about_file ? "" : underline(file, diagnostic.span, diagnostic.severity, "");
    if (diagnostic.related && diagnostic.related->elsewhere) {
      text += contains(diagnostic.message, diagnostic.related->message)
                  ? ""
                  : remark("since: " + diagnostic.related->message);
    } else if (diagnostic.related) {
      text +=
          underline(file, diagnostic.related->span, Severity::note, diagnostic.related->message);
    }
    if (!diagnostic.help.empty()) {
      text += remark("help: " + diagnostic.help);
    }
    if (diagnostic.fix) {
      text +=
          remark(fmt::format("fix: {} ({})", diagnostic.fix->title,
                             diagnostic.fix->safety == Safety::safe ? "--fix" : "--unsafe-fixes"));
    }
    return text + "\n";
  }

  [[nodiscard]] std::string remark(const std::string& words) const {
    constexpr std::string_view margin = "      = ";
    return fmt::format("{}{}\n", margin, wrap_after(margin.size(), words, margin.size(), width_));
  }

  [[nodiscard]] std::string underline(const CheckedFile& file, Span span, Severity severity,
                                      const std::string& label) const {
    const std::size_t line = file.lines.line_of(span.begin);
    const std::string number = fmt::format("{:>5} |", line);
    const std::size_t room = width_ == no_limit ? usual_snippet_width : width_ - number.size() - 1;
    const Snippet snippet = make_snippet(file.source.text, file.lines.line(line), span, room);
    const bool has_room =
        width_ == no_limit || snippet.carets.size() + 1 + display_width(label) <= room;
    return fmt::format(
        "{} {}\n{} {}\n{}", paint_.faint(number), snippet.line,
        paint_.faint(fmt::format("{:>{}}", '|', number.size())),
        paint_.as(severity, snippet.carets + (has_room && !label.empty() ? " " + label : "")),
        has_room || label.empty() ? "" : remark(label));
  }

  ColumnUnit unit_;
  Paint paint_;
  std::size_t width_;
  bool rich_;
};

}  // namespace

std::unique_ptr<Reporter> make_text_reporter(const ReportOptions& options) {
  return std::make_unique<TextReporter>(options, false);
}

std::unique_ptr<Reporter> make_rich_reporter(const ReportOptions& options) {
  return std::make_unique<TextReporter>(options, true);
}

}  // namespace cronlint
