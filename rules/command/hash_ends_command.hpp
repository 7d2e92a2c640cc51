#pragma once

#include <fmt/format.h>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class HashEndsCommand final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "hash-ends-command",
      .family = "command",
      .level = Severity::error,
      .summary = "BusyBox cuts the command at a `#`.",
      .explanation =
          "It takes any `#` for the start of a comment, even in quotes, in a URL or in `${#name}`, "
          "and has no way to escape one. Move the command into a script.",
      .bad = {"# cronlint: dialect=busybox\n0 9 * * * notify '#ops' done\n"},
      .good = {"# cronlint: dialect=busybox\n0 9 * * * /opt/notify-ops # tells the channel\n"},
  };

  void check_job(const Job& /*job*/) override {
    // After a macro, BusyBox takes the command from the line as it was read.
    if (!dialect().command.hash_ends_line || layout().form == JobLayout::Form::macro) {
      return;
    }
    const std::string_view line = command().own().text;
    const std::size_t offset = line.find('#');
    const bool may_be_comment = command().own().syntax.commands.empty() &&
                                offset != std::string_view::npos &&
                                (offset == 0 || is_blank(line[offset - 1]));
    if (offset != std::string_view::npos && !command().own().syntax.is_commented(offset) &&
        !may_be_comment) {
      const Span span = command().own().to_source(Span{offset, offset + 1});
      report(span,
             fmt::format("{} ends the line at '#', so the shell gets only {}", dialect().label,
                         quote_command({entry().job.command.begin, span.begin})))
          .help = "move the command into a script";
    }
  }
};

}  // namespace cronlint
