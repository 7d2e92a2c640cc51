#pragma once

#include <algorithm>
#include <tuple>

#include <fmt/format.h>

#include "core/crontab/placeholders.hpp"
#include "core/text/printable.hpp"
#include "rules/analysis/assignment.hpp"
#include "rules/analysis/surroundings.hpp"
#include "rules/host/installed_job.hpp"
#include "rules/machine/host.hpp"
#include "rules/rule.hpp"

namespace cronlint {

class CommandNotFound final : public InstalledJobRule {
 public:
  static constexpr RuleInfo info{
      .name = "command-not-found",
      .family = "host",
      .level = Severity::warning,
      .summary = "The program is missing, not executable, or outside cron's `PATH`.",
      .explanation =
          "Jobs do not get a login shell's `PATH`: on Debian it is `/usr/bin:/bin`, without "
          "`/usr/local/bin` or `/usr/sbin`. Nothing is reported behind a test such as `test -x` or "
          "`command -v`, or after the command has changed its own `PATH`. A `SHELL` that is "
          "missing is an error. In an image, only what the repository shows is judged.",
      .bad = {"0 2 * * * root backup --full\n", "/etc/cron.d/backup"},
      .good = {"0 2 * * * root /opt/backup --full\n", "/etc/cron.d/backup"},
      .scope = Scope::installed,
  };

  void check_variable(const Variable& variable) override {
    const std::string_view shell =
        written(variable.name) == "SHELL" ? written(held_value(text(), entry(), dialect())) : "";
    if (shell.starts_with('/') && variable_value("SHELL") &&
        !find_unusable_value("SHELL", shell, dialect()) && !may_run(std::string(shell))) {
      report(variable.value,
             fmt::format("{}, so no job below starts", describe_missing(std::string(shell))))
          .severity = Severity::error;
    }
  }

 private:
  void check_call(const shell::Call& call) override {
    const auto words = syntax().words_of(*call.command);
    if (words.empty() || call.may_be(shell::Fact::probes) || is_guarded(script(), call)) {
      return;
    }
    if (!is_builtin(word(words.front()))) {
      check_program(call, words.front());
    }
    // Wrappers have their own search paths, so only an absolute path is certain.
    if (!call.wrappings.empty() && !call.words.empty() &&
        word(call.words.front()).starts_with('/')) {
      check_program(call, call.words.front());
    }
  }

  [[nodiscard]] std::string describe_missing(const std::string& program) const {
    return fmt::format("{} {}", quote(program),
                       host().status(program).type == FileStatus::Type::missing
                           ? "does not exist"
                           : "is not an executable file");
  }

  static bool is_builtin(std::string_view name) {
    return is_one_of(
        name,
        {":",     ".",    "alias", "break",    "cd",     "continue", "declare", "disown", "echo",
         "eval",  "exec", "exit",  "export",   "false",  "kill",     "let",     "popd",   "printf",
         "pushd", "pwd",  "read",  "readonly", "return", "set",      "shift",   "shopt",  "source",
         "time",  "trap", "true",  "ulimit",   "umask",  "unset",    "wait"});
  }

  [[nodiscard]] bool may_run(const std::string& program) const {
    const FileStatus status = host().status(program);
    return status.type == FileStatus::Type::hidden ||
           (status.type == FileStatus::Type::regular && (status.mode & 0111U) != 0);
  }

  [[nodiscard]] std::string_view find_in(std::string_view folders, std::string_view name) const {
    for (const std::string_view folder : split(folders, ':')) {
      if (may_run(fmt::format("{}/{}", folder, name))) {
        return folder.empty() ? "." : folder;
      }
    }
    return {};
  }

  void check_program(const shell::Call& call, Span span) {
    const std::string_view name = word(span);
    if (name.find_first_of("`'\"\\*?[%") != std::string_view::npos || !is_all_ascii(name)) {
      return;
    }
    if (contains(name, '/')) {
      if (const std::string program = path_in(call, span);
          !program.empty() && !has_placeholder(program) && !may_run(program)) {
        report_word(span, describe_missing(program));
      }
      return;
    }
    const std::string_view search_path =
        variable_value("PATH").value_or(dialect().command.default_path);
    const bool is_known =
        !search_path.empty() && search_path.find_first_of("$~") == std::string_view::npos &&
        !is_open(span) && !may_set_shell_variable(script(), call, "PATH") && !sets_own_path(call);
    if (is_known && find_in(search_path, name).empty()) {
      const std::string_view folder =
          find_in("/usr/local/bin:/usr/local/sbin:/usr/sbin:/sbin:/usr/bin:/bin:/snap/bin", name);
      report_word(span, fmt::format("{} is not in the job's PATH, which is {}{}", quote(name),
                                    excerpt(search_path, 120),
                                    folder.empty() ? "" : fmt::format("; it is in {}", folder)));
    }
  }

  [[nodiscard]] bool sets_own_path(const shell::Call& call) const {
    return std::ranges::any_of(syntax().assignments_of(*call.command),
                               [&](Span each) { return word(each).starts_with("PATH="); });
  }
};

}  // namespace cronlint
