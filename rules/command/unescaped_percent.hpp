#pragma once

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "core/text/utf8.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class UnescapedPercent final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "unescaped-percent",
      .family = "command",
      .level = Severity::error,
      .summary = "A `%` ends the command.",
      .explanation =
          "Debian cron and cronie cut the command at the first `%`, even inside quotes, and send "
          "the rest to its standard input. Write `\\%`. The fix is safe in the `+FORMAT` of "
          "`date`; anywhere else the `%` may be a placeholder. Unless you name the dialect, the "
          "`%` "
          "must also be unquoted, since BusyBox and supercronic would keep the backslash. Where "
          "the "
          "rest is plainly meant as input, as for `mail`, this is a note.",
      .bad = {"0 2 * * * tar czf /backup/$(date +%F).tgz /srv\n"},
      .good = {"0 2 * * * tar czf /backup/$(date +\\%F).tgz /srv\n"},
  };

  void check_job(const Job& /*job*/) override {
    using Percent = CommandAnalysis::Percent;
    if (command().percent == Percent::nothing) {
      return;
    }
    const std::size_t first = command().percents.front();
    const Span span = command().own().to_source(Span{first, first + 1});
    if (command().percent == Percent::feeds_input) {
      report(span,
             "'%' ends the command; the rest is its standard input, with each further '%' as a "
             "newline")
          .severity = Severity::note;
      return;
    }
    Fix fix{"write '\\%'", Safety::safe};
    for (const std::size_t offset : std::span(command().percents).first(command().stray_percents)) {
      fix.edits.push_back({command().own().to_source(Span{offset, offset + 1}), "\\%"});
    }
    report(span,
           fmt::format("unescaped '%' ends the command{}, so the shell gets only '{}'; write '\\%'",
                       where_it_ends(), describe_remainder(span.begin)))
        .fix = std::move(fix);
  }

 private:
  [[nodiscard]] std::string where_it_ends() const {
    const auto cuts = [](const Dialect& daemon) { return daemon.command.percent_ends_command; };
    return dialect().is_exact() ? "" : " on " + labels_of(daemons_behind(dialect()), cuts);
  }

  /// It is the end that shows the harm.
  [[nodiscard]] std::string describe_remainder(std::size_t end) const {
    constexpr std::size_t most_shown = 80;
    const std::string left =
        shell::outline(Span{command().own().to_source(Span{}).begin, end}.of(scan().source.text));
    return left.size() <= most_shown
               ? printable(left)
               : "..." + printable(left.substr(character_start(left, left.size() - most_shown)));
  }
};

}  // namespace cronlint
