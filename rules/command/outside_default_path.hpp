#pragma once

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class OutsideDefaultPath final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "outside-default-path",
      .family = "command",
      .level = Severity::warning,
      .summary = "A well-known program is not in the `PATH` that cron gives a job.",
      .explanation =
          "Unless the crontab sets `PATH`, Debian cron gives `/usr/bin:/bin`, without `service` or "
          "`reboot`, and without the programs that `dpkg` needs. cronie adds `sbin`, but not "
          "`/usr/local/bin`, where an official Docker image has its `python`, `node` or `php`. "
          "Without a dialect this is a note. For an installed file, `command-not-found` knows "
          "better.",
      .bad = {"# cronlint: dialect=debian\n0 2 * * * service worker restart\n"},
      .good = {"# cronlint: dialect=debian\n0 2 * * * /usr/sbin/service worker restart\n"},
  };

  void check_file() override {
    if (installation() != nullptr) {
      abstain();
    }
  }

 private:
  void check_call(const shell::Call& call) override {
    const Host* host = scan().host();
    const std::string_view images_folder =
        host != nullptr ? host->only_folder_of(call.program) : "";
    if (call.facts == 0 && images_folder.empty()) {
      return;
    }
    const Span first = call.words.front();
    const bool is_searched = installation() == nullptr && !contains(word(first), '/');
    if (is_searched && !images_folder.empty()) {
      check_folder(call, images_folder,
                   fmt::format("{} is in {}", quote(call.program), images_folder),
                   insertion("write its path", first.begin, std::string(images_folder) + "/"));
    } else if (is_searched && call.may_be(shell::Fact::in_sbin)) {
      check_folder(call, "/usr/sbin", fmt::format("{} is in sbin", quote(call.program)),
                   insertion("write its path", first.begin, "/usr/sbin/"));
    } else if (is_searched && call.may_be(shell::Fact::in_local)) {
      check_folder(call, "/usr/local/bin",
                   fmt::format("{} is usually in /usr/local/bin", quote(call.program)),
                   std::nullopt);
    } else if (find_fact(call, shell::Fact::calls_sbin) != nullptr) {
      check_installer(call);
    }
  }

  /// A version that is known is one whose apt gives dpkg a PATH of its own.
  void check_installer(const shell::Call& call) {
    if (call.program == "dpkg") {
      check_folder(call, "/usr/sbin", "dpkg needs programs from sbin", std::nullopt);
    } else if (dialect().base == nullptr && installation() == nullptr) {
      check_folder(
          call, "/usr/sbin",
          fmt::format("an older {}, without DPkg::Path, needs programs from sbin", call.program),
          std::nullopt);
    }
  }

  void check_folder(const shell::Call& call, std::string_view folder, const std::string& need,
                    std::optional<Fix> fix) {
    const auto lacks_it = [&](const Dialect& daemon) {
      return !daemon.command.default_path.empty() && !contains(daemon.command.default_path, folder);
    };
    const std::string daemons = labels_of(daemons_behind(dialect()), lacks_it);
    if (daemons.empty() || variable_value("PATH") || variable_value("BASH_ENV") ||
        may_set_variable(script(), call, "PATH")) {
      return;
    }
    Diagnostic& diagnostic = report_word(
        call.words.front(), fmt::format("{}, which is not in a job's PATH on {}", need, daemons),
        std::move(fix));
    diagnostic.severity = dialect().is_exact() ? Severity::warning : Severity::note;
    diagnostic.help = "set PATH above the job";
  }
};

}  // namespace cronlint
