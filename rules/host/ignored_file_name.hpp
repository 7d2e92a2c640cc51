#pragma once

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "core/crontab/template_evidence.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/machine/file_names.hpp"

namespace cronlint {

class IgnoredFileName final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "ignored-file-name",
      .family = "host",
      .level = Severity::error,
      .summary = "The daemon skips a file of this name.",
      .explanation =
          "In `/etc/cron.d`, Debian cron loads only names of letters, digits, `_` and `-`, and "
          "logs nothing about the others; its run-parts does the same in `/etc/cron.daily` and its "
          "siblings. cronie skips only hidden files and backups. In a repository's `cron.d` this "
          "is a warning, and templates are exempt. A name such as `job.disabled` gets a note.",
      .bad = {"0 2 * * * root /opt/backup\n", "/etc/cron.d/backup.cron"},
      .good = {"0 2 * * * root /opt/backup\n", "/etc/cron.d/backup"},
      .scope = Scope::file,
  };

  void check_file() override {
    const std::optional<Destination> installed = scan().destination();
    if (installation() == nullptr) {
      abstain();
    }
    if (installed && installed->is_also_a_users && kind() == Kind::user) {
      return;
    }
    const std::string_view name = base_name(installed ? std::string_view(installed->path) : path());
    const HostBehaviour::Names names = dialect().host.names;
    if (names == HostBehaviour::Names::no_system_files) {
      if (installed && installed->place <= Place::cron_d && dialect().host.trust) {
        report({},
               fmt::format(
                   "{} reads neither /etc/crontab nor /etc/cron.d, so nothing in this file runs",
                   dialect().label));
      }
      return;
    }
    const bool is_periodic = installed && installed->place == Place::periodic;
    const bool is_template = scan().is_template() || without_template_suffix(name) != name;
    const bool is_in_scope = installed ? is_periodic || installed->place == Place::cron_d
                                       : folder_name(path()) == "cron.d" && !is_template;
    if (!is_in_scope || loads_name(names, name) || name == ".placeholder") {
      return;
    }
    const std::string reader =
        is_periodic ? "run-parts"
                    : labels_of(daemons_behind(dialect()),
                                [&](const Dialect& daemon) { return daemon.host.names == names; });
    const std::string_view reason = names == HostBehaviour::Names::plain_only
                                        ? "names may hold only letters, digits, '_' and '-'"
                                        : "its name is that of a hidden file or a backup";
    Diagnostic& diagnostic =
        report({}, fmt::format("{} skips {}: {}", reader, quote(name), reason));
    if (is_parked_name(name) ||
        (installed && installed->is_also_a_users && !installed->is_only_suspected)) {
      diagnostic.severity = Severity::note;
    } else if (!installed || (installation() == nullptr && !dialect().is_exact())) {
      diagnostic.severity = Severity::warning;
    }
  }
};

}  // namespace cronlint
