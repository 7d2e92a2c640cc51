#pragma once

#include <fmt/format.h>

#include "rules/engine/builtin_rule.hpp"
#include "rules/machine/file_names.hpp"
#include "rules/machine/run_parts.hpp"

namespace cronlint {

class FilePermissions final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "file-permissions",
      .family = "host",
      .level = Severity::error,
      .summary = "The daemon will not trust the file's mode, owner or links.",
      .explanation =
          "A system crontab must be root's and writable by nobody else, and for cronie not "
          "executable. On Debian a spool file must have mode 0600 and be no symbolic link, and no "
          "crontab may have a "
          "second hard link. BusyBox reads only files that root owns. Also covers broken links, "
          "and a program in `/etc/cron.daily` that is not executable, which is a warning. In an "
          "image, only a mode or an owner that the repository shows is judged.",
      .bad = {"0 2 * * * root /opt/backup\n", "/etc/cron.d/backup", 0664},
      .good = {"0 2 * * * root /opt/backup\n", "/etc/cron.d/backup", 0644},
      .scope = Scope::installed,
  };

  void check_file() override {
    const Installation* installed = scan().destination();
    // What only waits in cron.d for `crontab` to take it need not be trusted there.
    const bool is_only_waiting = installed->is_also_a_users && kind() == Kind::user;
    if (!dialect().host.trust || installed->place == Place::named_to_daemon || is_only_waiting) {
      return;
    }
    const std::string_view name = base_name(installed->path);
    if (is_parked_name(name) &&
        (installed->place == Place::periodic || !loads_name(dialect().host.names, name))) {
      return;
    }
    const FileStatus status = installed->host->status(installed->path);
    if (status.type == FileStatus::Type::missing && status.link_owner) {
      report({}, "the file is a symbolic link that leads nowhere");
    } else if (status.type == FileStatus::Type::other) {
      refuse("it is not a regular file");
    } else if (status.type == FileStatus::Type::regular && installed->place == Place::periodic) {
      if ((status.mode & 0111U) == 0) {
        report({},
               fmt::format("{} skips this file: its mode is {:04o}, expected it to be executable",
                           find_run_parts(*installed->host, dialect()).name, status.mode))
            .severity = Severity::warning;
      }
    } else if (status.type == FileStatus::Type::regular) {
      check_owner(*installed, status);
      check_mode(status, installed->place == Place::spool);
    }
  }

 private:
  [[nodiscard]] const FileTrust& trust() const { return *dialect().host.trust; }

  static bool holds(FileTrust::Where where, bool in_spool) {
    return where >= (in_spool ? FileTrust::Where::in_spool : FileTrust::Where::everywhere);
  }

  void refuse(std::string_view reason) {
    report({}, fmt::format("{} skips this file: {}", dialect().label, reason));
  }

  void check_owner(const Installation& installed, const FileStatus& status) {
    const bool user_may_own = installed.place == Place::spool && trust().user_may_own_spool_file;
    const auto user =
        user_may_own ? installed.host->find_user(base_name(installed.path)) : std::nullopt;
    if (trust().checks_owner && status.owner != 0 &&
        !(user_may_own && (!user || user->id == status.owner))) {
      const std::string owner = status.owner == unknown_user_id ? excerpt(status.owner_name)
                                                                : std::to_string(status.owner);
      refuse(fmt::format("its owner is user {}, expected root{}", owner,
                         user_may_own ? " or the user that it is named after" : ""));
    }
    if (holds(trust().refuses_symbolic_link, installed.place == Place::spool) &&
        status.link_owner) {
      refuse("it is a symbolic link");
    } else if (trust().checks_link_owner && status.link_owner.value_or(0) != 0) {
      refuse(
          fmt::format("the symbolic link belongs to user {}, expected root", *status.link_owner));
    }
  }

  void check_mode(const FileStatus& status, bool in_spool) {
    std::string expected;
    if (trust().spool_mode != 0 && in_spool) {
      expected = status.mode == trust().spool_mode ? "" : fmt::format("{:04o}", trust().spool_mode);
    } else if (trust().refuses_writable && (status.mode & 0022U) != 0) {
      expected = "it not to be writable by group or others";
    } else if (trust().refuses_executable && (status.mode & 0511U) != 0400) {
      expected = "it to be readable by its owner and not executable";
    } else if (trust().refuses_set_id && (status.mode & 07000U) != 0) {
      expected = "no set-id or sticky bit";
    }
    if (!expected.empty()) {
      refuse(fmt::format("its mode is {:04o}, expected {}", status.mode, expected));
    }
    if (status.hard_links != 1 && holds(trust().refuses_hard_link, in_spool)) {
      refuse(fmt::format("it has {} hard links, expected 1", status.hard_links));
    }
  }
};

}  // namespace cronlint
