#pragma once

#include <fmt/format.h>

#include "core/crontab/words.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class MissingUser final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "missing-user",
      .family = "user",
      .level = Severity::error,
      .summary = "A job in a system crontab has no user before its command.",
      .explanation =
          "In `/etc/crontab` and `/etc/cron.d` the word after the schedule is the user. If the "
          "command stands there, the job never runs, and Debian cron ignores the whole file. The "
          "unsafe fix inserts the user of the job before, or root.",
      .bad = {"0 2 * * * /opt/backup --full\n", "cron.d/backup"},
      .good = {"0 2 * * * root /opt/backup --full\n", "cron.d/backup"},
  };

  void check_job(const Job& job) override {
    if (const Installation* destination = scan().settings.destination;
        destination != nullptr && destination->is_also_a_users && scan().is_kind_guessed &&
        (kind() == Kind::user || !destination->is_only_suspected) &&
        !std::exchange(has_told_both_ways_, true)) {
      tell_both_ways(job, *destination);
    }
    if (job.user) {
      const std::string_view user = written(*job.user);
      last_user_ = consists_of(user, [](char byte) { return is_lower(byte) || byte == '-'; }) &&
                           !job.command.empty()
                       ? user
                       : last_user_;
      return;
    }
    if (kind() != Kind::system || job.command.empty() || layout().end_is_uncertain ||
        layout().form == JobLayout::Form::too_few_fields) {
      return;
    }
    const Span word = first_word(text(), job.command);
    // A placeholder may hold the user too, and a mere comment is a missing command.
    if (text()[word.begin] == opaque_byte || text()[word.begin] == '#') {
      return;
    }
    if (scan().is_kind_in_doubt()) {
      report(word, fmt::format("other jobs begin with a user name, and this one with {}: in a "
                               "system crontab this line is wrong, "
                               "and in a user's the others are",
                               quote_command(word)))
          .help = "say which it is with --kind user or --kind system";
      return;
    }
    Diagnostic& diagnostic = report(
        word, fmt::format("expected a user name before the command, found {}", quote_command(word)),
        dialect().file.bad_line);
    diagnostic.fix = replacement(fmt::format("run as {}", last_user_), Safety::unsafe,
                                 {word.begin, word.begin}, fmt::format("{} ", last_user_));
    diagnostic.help =
        "if this is a user's own crontab, say so with --kind user, or with a '# cronlint: "
        "kind=user' comment";
  }

 private:
  void tell_both_ways(const Job& job, const Installation& destination) {
    const std::string message = kind() == Kind::user
                                    ? fmt::format(
                                          "read as a user's crontab, to be given to 'crontab'; "
                                          "as {} it does nothing, since its jobs have no user",
                                          excerpt(destination.path))
                                    : "read as a system crontab; it is also given to 'crontab', "
                                      "where each user name is run as a command";
    report(first_word(text(), {layout().end, job.span.end}), message).severity = Severity::note;
  }

  bool has_told_both_ways_ = false;
  std::string_view last_user_ = "root";
};

}  // namespace cronlint
