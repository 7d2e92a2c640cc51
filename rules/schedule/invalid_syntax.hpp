#pragma once

#include <fmt/format.h>

#include "rules/schedule/fault_rule.hpp"

namespace cronlint {

class InvalidSyntax final : public FaultRule<GrammarFaultKind::invalid_syntax> {
 public:
  static constexpr RuleInfo info{
      .name = "invalid-syntax",
      .family = "schedule",
      .level = Severity::error,
      .summary = "A field is not a list of values, ranges and steps.",
      .explanation =
          "Covers stray characters, empty list items, blanks inside a field, `\\*` pasted from "
          "Markdown, `L`, `W`, `#` or `?` "
          "in the wrong field, and quotes around the schedule. Debian cron often accepts such a "
          "line and stops reading the field at the stray character, so `*\\5` runs every minute. "
          "The fix is safe where only one thing can have been meant.",
      .bad = {"0, 30 * * * * /opt/poll\n"},
      .good = {"0,30 * * * * /opt/poll\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    if (!schedule().faults.empty() && report_markdown(job.schedule_span)) {
      return;
    }
    FaultRule::check_job(job);
    if (const auto quoted = layout().quoted) {
      report(*quoted, "the schedule is in quotes, expected bare fields", dialect().file.bad_line)
          .fix =
          Fix{"remove the quotes",
              Safety::safe,
              {{{quoted->begin, quoted->begin + 1}, ""}, {{quoted->end - 1, quoted->end}, ""}}};
    }
    for (const Span blanks : layout().inner_blanks) {
      if (consists_of(written(blanks), is_blank)) {
        const bool is_evident = layout().form == JobLayout::Form::fields;
        report(blanks, "blank inside a field, which ends it and shifts the fields after it",
               dialect().file.bad_line)
            .fix =
            replacement("remove the blank", is_evident ? Safety::safe : Safety::unsafe, blanks, "");
      }
    }
  }

 private:
  /// However many there are, they are one fault.
  bool report_markdown(Span span) {
    Fix fix{"remove the backslashes", Safety::safe};
    for (std::size_t begin = span.begin, end = 0; begin < span.end; begin = end + 1) {
      end = skip(text(), begin, [](char byte) { return byte == '\\'; });
      if (begin < end && end < span.end && contains("*/", text()[end])) {
        fix.edits.push_back({{begin, end}, ""});
      }
    }
    if (fix.edits.empty()) {
      return false;
    }
    const Span first{fix.edits.front().span.begin, fix.edits.front().span.end + 1};
    report(
        first,
        fmt::format("{} is how other formats escape '{}'; a schedule has no backslashes",
                    quote(written(first)), text()[first.end - 1]),
        schedule().reading.verdict == Verdict::accepted ? Cost::nothing : dialect().file.bad_line)
        .fix = std::move(fix);
    return true;
  }
};

}  // namespace cronlint
