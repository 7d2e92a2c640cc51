#pragma once

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/engine/embedding.hpp"

namespace cronlint {

class DaemonLimit final : public BuiltinRule {
  static constexpr auto long_job = [] {
    constexpr std::string_view start = "# cronlint: dialect=debian\n0 2 * * * /opt/backup --label=";
    std::array<char, start.size() + 1000> job{};
    job.fill('x');
    std::ranges::copy(start, job.begin());
    job.back() = '\n';
    return job;
  }();

 public:
  static constexpr RuleInfo info{
      .name = "daemon-limit",
      .family = "file",
      .level = Severity::error,
      .summary = "A command, a variable or the file is too long for the daemon.",
      .explanation =
          "Debian cron takes commands and variable lines of 998 bytes and files of 10,000 lines. "
          "From a user, cronie takes 10,000 jobs, 1,000 variables and 32 KiB of comments in a row. "
          "BusyBox and dcron take 255 lines from any user but root. supercronic takes lines of 64 "
          "KiB, and dcron of 1,023 bytes. "
          "The BSDs and macOS cut a command off after 999 bytes. "
          "Without a dialect, Debian's limits on a line get a warning.",
      .bad = {{long_job.data(), long_job.size()}},
      .good =
          {"# cronlint: dialect=debian\n0 2 * * * /opt/backup --label-file=/etc/backup/label\n"},
      .scope = Scope::file,
  };

  void check_file() override {
    strictest_ = std::ranges::min(daemons_behind(dialect()), {},
                                  [](const Dialect* daemon) { return daemon->command.longest; });
  }

  void check_line(Span line) override {
    // Among the lines that a script prints, a comment may be the script's own.
    const Embedding* embedding = scan().settings.embedding;
    if (embedding != nullptr && !embedding->name.empty() && entry().type == Entry::Type::comment) {
      return;
    }
    const FileBehaviour& file = dialect().file;
    if (line.size() > file.longest_line && !has_placeholder(written(line))) {
      report_long_line(line);
    }
    if (lines_++ == file.most_lines) {
      report(line, fmt::format("the file has more than {} lines", file.most_lines), Cost::file);
    }
    check_comment_run();
  }

  void check_variable(const Variable& variable) override {
    const std::size_t longest = strictest_->variables.longest_line;
    if (variable.span.size() > longest && !has_placeholder(written(variable.span))) {
      report(variable.span,
             fmt::format("the variable line is {} bytes long; {} {} {}", variable.span.size(),
                         strictest_->label,
                         strictest_->variables.drops_long_line ? "drops any of more than"
                                                               : "cuts it off after",
                         longest))
          .severity = certainty();
    }
    count(variables_, dialect().file.most_variables, "variables");
    count_entry();
  }

  void check_job(const Job& job) override {
    const Span whole{job.command.begin, entry().line.content.end};
    const std::size_t longest = strictest_->command.longest;
    if (whole.size() > longest && entry().continuations.empty() &&
        !has_placeholder(written(whole))) {
      const std::string message = fmt::format(
          "the command is {} bytes long, at most {} are allowed", whole.size(), longest);
      Consequence consequence{Cost::file,
                              dialect().is_exact() ? "" : describe_cost(*strictest_, Cost::file)};
      if (strictest_->command.cuts_long_command) {
        consequence = {.text = fmt::format("{} runs only the start of it", strictest_->label)};
      }
      Diagnostic& diagnostic = report(whole, message, consequence);
      diagnostic.severity = certainty();
      diagnostic.help = "move it into a script";
    }
    count(jobs_, dialect().file.most_jobs, "jobs");
    count_entry();
  }

 private:
  [[nodiscard]] Severity certainty() const {
    return dialect().is_exact() ? Severity::error : Severity::warning;
  }

  void report_long_line(Span line) {
    const FileBehaviour& file = dialect().file;
    Consequence consequence{Cost::file};
    if (file.splits_long_line) {
      consequence = {.text = fmt::format("{} reads the rest as a new line", dialect().label)};
    }
    Diagnostic& diagnostic = report(line,
                                    fmt::format("the line is {} bytes long, at most {} are allowed",
                                                line.size(), file.longest_line),
                                    consequence);
    // The rest of a comment is hardly ever a job, and is only logged.
    if (file.splits_long_line && entry().type == Entry::Type::comment) {
      diagnostic.severity = Severity::note;
    }
  }

  /// Without a user column, all of cron.d runs as root.
  [[nodiscard]] bool is_roots_file() const {
    const Installation* destination = scan().destination();
    const bool is_in_cron_d = destination != nullptr ? destination->place == Place::cron_d
                                                     : folder_name(path()) == "cron.d";
    const bool reads_cron_d = dialect().host.names > HostBehaviour::Names::no_folder;
    return scan().is_privileged() || (is_in_cron_d && reads_cron_d);
  }

  void check_comment_run() {
    const std::size_t longest = dialect().file.longest_comment_run;
    const TextLine& line = entry().line;
    if (entry().type != Entry::Type::comment && entry().type != Entry::Type::blank) {
      comment_run_begin_ = line.ending.end;
    } else if (line.content.begin - comment_run_begin_ <= longest &&
               line.ending.end - comment_run_begin_ > longest && kind() == Kind::user) {
      report(line.content,
             fmt::format(
                 "a user's crontab may have at most {} bytes of comments and blank lines in a row",
                 longest),
             Cost::file);
    }
  }

  void count(std::size_t& counter, std::size_t most, std::string_view what) {
    if (counter++ == most && kind() == Kind::user) {
      report(entry().span, fmt::format("a user's crontab may have at most {} {}", most, what),
             Cost::file);
    }
  }

  void count_entry() {
    const std::size_t most = dialect().file.most_entries;
    if (entries_++ == most && !is_roots_file()) {
      report(entry().span,
             fmt::format("{} reads no more than {} jobs and variables, except in root's crontab",
                         dialect().label, most))
          .severity = scan().owner() ? Severity::error : Severity::warning;
    }
  }

  const Dialect* strictest_ = nullptr;
  std::size_t comment_run_begin_ = 0;
  std::size_t lines_ = 0;
  std::size_t jobs_ = 0;
  std::size_t variables_ = 0;
  std::size_t entries_ = 0;
};

}  // namespace cronlint
