#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "linter/docker/base_images.hpp"
#include "linter/machine/machine_files.hpp"
#include "linter/machine/schedulers.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

/// A command that starts a scheduler.
struct SchedulerStart {
  const Scheduler* scheduler = nullptr;
  /// The crontabs, or the folder of users' crontabs, that its arguments name.
  std::vector<std::string> served_paths;
  /// Whether it has `-P`, with which jobs get the scheduler's own `PATH`. Unset where an init
  /// script starts it.
  std::optional<bool> passes_path;
  Cause cause;
};

/// A machine as the repository describes it: a stage of an image, a Compose service, or the host of
/// an install script. It answers the rules as a real host does, but each answer may be "unknown".
class Machine final : public Host {
 public:
  enum class Type : std::uint8_t { container, unknown_host };

  Machine(Type machine_type, const FileTree& repository) : type(machine_type), files(repository) {}

  [[nodiscard]] bool knows_users() const override { return false; }
  [[nodiscard]] bool knows_owners() const override { return false; }
  [[nodiscard]] std::optional<Account> find_user(std::string_view /*name*/) const override {
    return std::nullopt;
  }
  [[nodiscard]] FileStatus status(std::string_view path) const override;
  [[nodiscard]] std::string resolve(std::string_view path) const override;
  [[nodiscard]] std::optional<std::string> read(std::string_view /*path*/,
                                                std::size_t /*most_bytes*/) const override {
    return std::nullopt;
  }
  [[nodiscard]] const shell::Shell* job_shell() const override;
  [[nodiscard]] std::string_view only_folder_of(std::string_view program) const override;

  /// What /bin/sh is; null if that is unknown.
  [[nodiscard]] const shell::Shell* sh() const;
  /// The scheduler that runs the jobs in cron's places. Null if none is known, or several are.
  [[nodiscard]] const Scheduler* scheduler() const;
  [[nodiscard]] bool has_several_schedulers() const;
  /// Whether a file that is not known to be there surely is not, and gets mode 644 when it is made.
  [[nodiscard]] bool knows_new_files() const;
  /// A script that cronlint cannot see has run, and may have changed anything.
  void note_unseen_script();
  void note_installed(const Scheduler& installed);
  /// A measure of how long it takes to copy the machine.
  [[nodiscard]] std::size_t size() const {
    return files.size() + environment.size() + packages.size() + entrypoint.size() + command.size();
  }

  Type type;
  docker::BaseImage base;
  /// That of the base image, or the one that a package manager shows. May be null.
  const docker::System* system = nullptr;
  /// A script uses the package managers of several systems.
  bool has_several_systems = false;

  MachineFiles files;
  std::set<std::string, std::less<>> packages;
  /// The ones that were installed or downloaded, each once.
  std::vector<const Scheduler*> installed_schedulers;
  bool has_run_unseen_script = false;
  bool has_own_umask = false;

  /// What its first process gets.
  std::map<std::string, ShellValue, std::less<>> environment;
  std::string folder = "/";
  /// Empty if it is unknown.
  std::string user = "root";
  std::vector<ShellValue> entrypoint;
  std::vector<ShellValue> command;
  /// Somebody's base image may start with a script of its own.
  bool has_unknown_entrypoint = false;

  /// True once the build is over and the first process runs.
  bool is_running = false;
  std::vector<SchedulerStart> starts;
  /// It starts something that may install or read crontabs in ways that cronlint cannot see.
  bool starts_unseen_script = false;
};

}  // namespace cronlint
