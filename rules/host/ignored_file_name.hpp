#pragma once

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "core/crontab/placeholders.hpp"
#include "core/crontab/template_evidence.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/machine/file_names.hpp"
#include "rules/machine/run_parts.hpp"

namespace cronlint {

class IgnoredFileName final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "ignored-file-name",
      .family = "host",
      .level = Severity::error,
      .summary = "The daemon skips a file of this name, or in this folder.",
      .explanation =
          "In `/etc/cron.d`, Debian cron loads only names of letters, digits, `_` and `-`, and "
          "logs nothing about the others. cronie skips only hidden files and backups. FreeBSD runs "
          "even backups, which gets a warning. dcron skips any name with a dot, and "
          "`/etc/crontab`. Each daemon "
          "has its own spool folder, in which BusyBox skips a name with a dot. In "
          "`/etc/cron.daily` and its siblings the system's run-parts decides: Debian's skips a "
          "name with a dot, and Fedora's heeds `jobs.deny`. In a repository's `cron.d` this is a "
          "warning, and templates are exempt. A name such as `job.disabled`, `job.bak2` or "
          "`job.20250101` gets a note.",
      .bad = {"0 2 * * * root /opt/backup\n", "/etc/cron.d/backup.cron"},
      .good = {"0 2 * * * root /opt/backup\n", "/etc/cron.d/backup"},
      .scope = Scope::file,
  };

  void check_file() override {
    if (installation() == nullptr) {
      abstain();
    }
    const Installation* destination = scan().destination();
    if (destination == nullptr) {
      check_in_repository();
    } else if (destination->place == Place::named_to_daemon) {
      return;
    } else if (destination->place == Place::periodic) {
      check_script(destination->path);
    } else if (destination->place == Place::spool) {
      check_spool(*destination);
    } else if (!destination->is_also_a_users || kind() == Kind::system) {
      check_system_file(*destination);
    }
  }

 private:
  [[nodiscard]] const HostBehaviour& behaviour() const { return dialect().host; }

  void check_in_repository() {
    const bool is_template = scan().is_template() || without_template_suffix(path()) != path();
    if (folder_name(path()) == "cron.d" && !is_template &&
        behaviour().names > HostBehaviour::Names::no_folder) {
      check_name(base_name(path()), Severity::warning);
    }
  }

  void check_system_file(const Installation& destination) {
    if (behaviour().names == HostBehaviour::Names::no_system_files) {
      if (behaviour().trust) {
        report({},
               fmt::format(
                   "{} reads neither /etc/crontab nor /etc/cron.d, so nothing in this file runs",
                   dialect().label));
      }
    } else if (destination.place == Place::cron_d &&
               behaviour().names == HostBehaviour::Names::no_folder) {
      report({}, fmt::format("{} has no cron.d, so nothing in this file runs", dialect().label));
    } else if (destination.place != Place::cron_d && behaviour().skips_etc_crontab) {
      report({}, fmt::format("{} does not read /etc/crontab, so nothing in this file runs",
                             dialect().label));
    } else if (destination.place == Place::cron_d) {
      const bool is_certain =
          installation() != nullptr || (dialect().is_exact() && !destination.is_only_suspected);
      std::string name(base_name(destination.path));
      std::ranges::replace(name, opaque_byte, '_');
      check_name(name, is_certain ? Severity::error : Severity::warning);
    }
  }

  void check_name(std::string_view name, Severity severity) {
    if (!loads_name(behaviour().names, name)) {
      report_skipped(
          labels_of(daemons_behind(dialect()),
                    [&](const Dialect& daemon) { return daemon.host.names == behaviour().names; }),
          name, describe_skipped_names(), severity);
    } else if (behaviour().names == HostBehaviour::Names::all_but_hidden && is_parked_name(name) &&
               installation() != nullptr) {
      report({},
             fmt::format("{} runs the jobs in {} too: it skips only names that begin with a dot",
                         dialect().label, quote(name)))
          .severity = Severity::warning;
    }
  }

  [[nodiscard]] std::string_view describe_skipped_names() const {
    if (behaviour().names == HostBehaviour::Names::plain_only) {
      return "names may hold only letters, digits, '_' and '-'";
    }
    if (behaviour().names == HostBehaviour::Names::all_but_dotted) {
      return "its name has a dot";
    }
    return "its name is that of a hidden file or a backup";
  }

  void check_script(const std::string& script) {
    const Host& host = *installation()->host;
    const RunParts& program = find_run_parts(host, dialect());
    if (const std::string reason = why_skipped(program, host, script);
        !reason.empty() && behaviour().trust) {
      report_skipped(program.name, base_name(script), reason,
                     contains(reason, "jobs.deny") ? Severity::note : Severity::error);
    }
  }

  void check_spool(const Installation& destination) {
    const std::string_view name = base_name(destination.path);
    const std::string folder = destination.path.substr(0, destination.path.rfind('/'));
    if (behaviour().skips_dotted_spool_names && contains(name, '.') && !has_placeholder(name)) {
      report_skipped(dialect().label, name, "its name has a dot", Severity::error);
    } else if (!destination.is_through_crontab && !reads_spool_folder(folder)) {
      report({}, fmt::format("{} does not read {}; users' crontabs belong in {}", dialect().label,
                             excerpt(folder), behaviour().spool_folders.all().front()));
    }
  }

  [[nodiscard]] bool reads_spool_folder(const std::string& folder) const {
    const Host* host = installation() != nullptr ? installation()->host : nullptr;
    const auto is_it = [&](std::string_view own) {
      return own == folder || (host != nullptr && host->resolve(own) == host->resolve(folder));
    };
    // Alpine and Gentoo build every daemon for their own spool.
    const auto has = [&](std::string_view file) { return !host->resolve(file).empty(); };
    const bool may_be_rebuilt = host != nullptr
                                    ? has("/etc/alpine-release") || has("/etc/gentoo-release")
                                    : behaviour().spool_folders.all().size() > 1;
    return behaviour().spool_folders.empty() || may_be_rebuilt ||
           std::ranges::any_of(behaviour().spool_folders.all(), is_it);
  }

  void report_skipped(std::string_view reader, std::string_view name, std::string_view reason,
                      Severity severity) {
    if (name != ".placeholder") {
      report({}, fmt::format("{} skips {}: {}", reader, quote(name), reason)).severity =
          is_parked_name(name) ? Severity::note : severity;
    }
  }
};

}  // namespace cronlint
