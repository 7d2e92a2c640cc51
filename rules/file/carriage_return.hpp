#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class CarriageReturn final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "carriage-return",
      .family = "file",
      .level = Severity::error,
      .summary = "Lines end in CRLF or CR.",
      .explanation =
          "Cron ends lines at LF only. The CR stays on the last word of each command, and on a "
          "blank line it makes Debian cron ignore the whole file. Only supercronic strips it. "
          "Reported once per file; the fix converts every line.",
      .bad = {"0 2 * * * /opt/backup\r\n"},
      .good = {"0 2 * * * /opt/backup\n"},
  };

  void check_file() override {
    const std::string_view source = scan().source.text;
    if (!contains(source, '\r') || scan().source.encoding == Encoding::binary) {
      return;
    }
    Fix fix{"end lines with LF", Safety::safe};
    const LineSplitter lines(source);
    bool is_one_line = false;
    bool has_blank_line = false;
    for (TextLine line = lines.line_from(0); !line.ending.empty();
         line = lines.line_from(line.ending.end)) {
      const std::string_view ending = line.ending.of(source);
      if (ending != "\n") {
        fix.edits.push_back({line.ending, "\n"});
        is_one_line = is_one_line || (ending == "\r" && line.ending.end < source.size());
        has_blank_line = has_blank_line || trim(source, line.content).empty();
      }
    }
    if (fix.edits.empty() || (dialect().file.strips_return && !is_one_line)) {
      check_inside_lines(source);
      return;
    }
    const Span first = fix.edits.front().span;
    const std::string message =
        is_one_line
            ? fmt::format("lines end in CR, expected LF; {} sees them as one line", dialect().label)
            : fmt::format(
                  "lines end in CRLF, expected LF; {} keeps the CR as part of each command and "
                  "value",
                  dialect().label);
    report({first.begin, first.begin + 1}, message,
           has_blank_line && dialect().file.bad_line == Cost::file ? Cost::file : Cost::nothing)
        .fix = std::move(fix);
  }

 private:
  /// Many editors show such a CR as a line break.
  void check_inside_lines(std::string_view source) {
    for (std::size_t offset = source.find('\r'); offset != std::string_view::npos;
         offset = source.find('\r', offset + 1)) {
      if (!contains("\r\n", byte_at(source, offset + 1))) {
        report({offset, offset + 1},
               fmt::format("CR inside a line; {} does not end the line there", dialect().label));
        return;
      }
    }
  }
};

}  // namespace cronlint
