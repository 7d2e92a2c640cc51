#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/limits.hpp"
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
          "Reported once per file; the fix converts every line. A CR inside a line is reported "
          "unless it is quoted, or hides nothing in a comment.",
      .bad = {"0 2 * * * /opt/backup\r\n"},
      .good = {"0 2 * * * /opt/backup\n"},
      .scope = Scope::file,
  };

  void check_file() override {
    const std::string_view source = scan().source.text;
    has_returns_ = contains(source, '\r') && scan().source.encoding != Encoding::binary;
    if (!has_returns_) {
      return;
    }
    const Endings endings = survey(source);
    if (endings.count == 0 || (dialect().file.strips_return && !endings.make_one_line)) {
      return;
    }
    Diagnostic& diagnostic =
        report({endings.first, endings.first + 1}, describe(endings),
               endings.spoil_blank_line && dialect().file.bad_line == Cost::file ? Cost::file
                                                                                 : Cost::nothing);
    diagnostic.severity =
        endings.make_one_line || endings.spoil_entry ? Severity::error : Severity::note;
    diagnostic.fix = Fix{"end lines with LF", Safety::safe, line_feeds(source, endings.count)};
  }

  /// Many editors show a CR inside a line as a line break.
  void check_line(Span line) override {
    if (!has_returns_) {
      return;
    }
    const std::string_view upto = text().substr(0, line.end);
    for (std::size_t offset = upto.find('\r', line.begin); offset != std::string_view::npos;
         offset = upto.find('\r', offset + 1)) {
      if (!contains("\r\n", byte_at(text(), offset + 1)) && !is_harmless(offset)) {
        report({offset, offset + 1},
               fmt::format("carriage return inside a line; {} does not end the line there",
                           dialect().label));
        return;
      }
    }
  }

 private:
  /// The line endings that are not a plain LF.
  struct Endings {
    std::size_t count = 0;
    std::size_t first = 0;
    bool make_one_line = false;
    bool spoil_blank_line = false;
    /// Anything but a comment.
    bool spoil_entry = false;
  };

  template <typename Take>
  static void for_each_wrong_ending(std::string_view source, Take take) {
    const LineSplitter lines(source);
    for (TextLine line = lines.line_from(0); !line.ending.empty();
         line = lines.line_from(line.ending.end)) {
      if (line.ending.of(source) != "\n") {
        take(line);
      }
    }
  }

  static Endings survey(std::string_view source) {
    Endings endings;
    for_each_wrong_ending(source, [&](const TextLine& line) {
      const std::string_view content = trim(line.content.of(source));
      endings.first = endings.count++ == 0 ? line.ending.begin : endings.first;
      endings.make_one_line |= line.ending.of(source) == "\r" && line.ending.end < source.size();
      endings.spoil_blank_line |= content.empty();
      endings.spoil_entry |= !content.starts_with('#');
    });
    return endings;
  }

  [[nodiscard]] std::string describe(const Endings& endings) const {
    if (endings.make_one_line) {
      return fmt::format("lines end in CR, expected LF; {} sees them as one line", dialect().label);
    }
    return endings.spoil_entry ? fmt::format(
                                     "lines end in CRLF, expected LF; {} keeps the CR as part of "
                                     "each command and value",
                                     dialect().label)
                               : "a comment ends in CRLF, expected LF; that does no harm there, "
                                 "but would after a job";
  }

  /// Very many are put into one edit, which takes far less memory.
  static std::vector<Edit> line_feeds(std::string_view source, std::size_t count) {
    std::vector<Edit> edits;
    for_each_wrong_ending(source, [&](const TextLine& line) {
      if (count <= most_reports_per_file || edits.empty()) {
        edits.push_back({line.ending, "\n"});
      } else {
        (edits.back().replacement += Span{edits.back().span.end, line.ending.begin}.of(source)) +=
            '\n';
        edits.back().span.end = line.ending.end;
      }
    });
    return edits;
  }

  /// In quotes it is meant, and in a comment it matters only if it hides a job or a variable.
  [[nodiscard]] bool is_harmless(std::size_t offset) const {
    if (entry().type == Entry::Type::job) {
      return command().is_quoted_in_source(offset);
    }
    if (entry().type != Entry::Type::comment) {
      return false;
    }
    const std::string_view rest = written({offset + 1, std::max(offset + 1, entry().span.end)});
    Entry hidden;
    return !EntryReader(rest.substr(0, rest.find('\r')), dialect(), kind(), false).read(hidden) ||
           (hidden.type != Entry::Type::job && hidden.type != Entry::Type::variable);
  }

  bool has_returns_ = false;
};

}  // namespace cronlint
