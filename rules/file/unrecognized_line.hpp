#pragma once

#include "core/crontab/words.hpp"
#include "core/text/lookalike.hpp"
#include "rules/analysis/respelling.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class UnrecognizedLine final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "unrecognized-line",
      .family = "file",
      .level = Severity::error,
      .summary = "A line is not a job, a variable or a comment.",
      .explanation =
          "Titles, header rows, `//` comments and merge markers are all read as jobs with a bad "
          "minute, for which Debian cron and supercronic give up the whole file. Where an English "
          "phrase stands in place of the schedule, the fix converts it.",
      .bad = {"every weekday at 09:00 /opt/report\n"},
      .good = {"0 9 * * 1-5 /opt/report\n"},
  };

  void check_line(Span /*line*/) override {
    if (entry().type != Entry::Type::unrecognized) {
      return;
    }
    const Span span = entry().span;
    const std::string_view line = written(span);
    const std::string_view first = written(first_word(text(), span));
    if (const auto found = lookalike_at(text(), span.begin);
        found && contains("#@", found->ascii)) {
      return;
    }
    if (is_one_of(line.substr(0, 7), {"<<<<<<<", "=======", ">>>>>>>", "|||||||"})) {
      fail(span, "merge conflict marker, expected a job, a variable or a comment");
    } else if (line.starts_with("//") || line.starts_with(';') || first == "--") {
      const Span marker{span.begin, span.begin + (line.starts_with(';') ? 1 : 2)};
      fail(marker, fmt::format("{} does not begin a comment, expected '#'", quote(written(marker))))
          .fix = replacement("write '#'", Safety::unsafe, marker, "#");
    } else if (phrase::begins_like_phrase(line)) {
      report_phrase(span);
    } else if (is_path_like(first) || familiarity(first) == Familiarity::command) {
      fail(span, fmt::format("command without a schedule: {}", quote_command(span)));
    } else {
      fail(span,
           fmt::format("expected a job, a variable or a comment, found {}", quote_command(span)))
          .help = "a comment begins with '#'";
    }
  }

 private:
  Diagnostic& fail(Span span, std::string message) {
    return report(span, std::move(message), dialect().file.bad_line);
  }

  void report_phrase(Span line) {
    const auto prefix = phrase::parse_prefix(written(line));
    if (!prefix) {
      fail(line, fmt::format("expected schedule fields, found {}", quote_command(line)));
      return;
    }
    const Span span{line.begin, line.begin + prefix->size};
    const std::string& zone = prefix->phrase.zone;
    const bool in_own_zone =
        zone.empty() || (scan().zone() != nullptr && scan().zone()->name() == zone);
    const auto fields = in_own_zone ? schedule_for(prefix->phrase, dialect()) : std::nullopt;
    Diagnostic& diagnostic =
        fail(span, "a phrase in place of a schedule" +
                       (fields ? ", expected " + quote(*fields)
                               : ", and this daemon has no schedule for exactly these runs"));
    if (fields) {
      // After "at 09:00", a word such as "pm" or "and" may still belong to the phrase.
      const std::string_view next = written(first_word(text(), {span.end, line.end}));
      const bool ends_clearly = contains(next, '/') || familiarity(next) != Familiarity::unknown;
      diagnostic.fix = replacement("convert to " + quote(*fields),
                                   ends_clearly ? Safety::safe : Safety::unsafe, span, *fields);
    }
  }
};

}  // namespace cronlint
