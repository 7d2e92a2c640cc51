#include "linter/machine/machine.hpp"

#include <algorithm>

#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

/// Packages that bring a program into /usr/bin without being named after it.
struct ProvidedProgram {
  std::string_view program;
  WordList packages;
};

constexpr auto provided_programs = std::to_array<ProvidedProgram>({
    {"python3",
     "supervisor certbot awscli ansible software-properties-common lsb-release s3cmd duplicity "
     "borgbackup nodejs npm gdb fail2ban"},
    {"node", "npm"},
    {"go", "golang golang-go"},
    {"java", "default-jre default-jdk default-jre-headless"},
});

constexpr WordList packages_without_bash =
    "tzdata curl wget ca-certificates jq tini su-exec openssl rsync tar gzip coreutils python3 "
    "py3-pip nodejs npm git sqlite dos2unix gettext busybox-suid apk-cron logrotate libcap";

bool may_provide(std::string_view package, std::string_view program) {
  if (package.starts_with(program) || contains(package, opaque_byte)) {
    return true;
  }
  return std::ranges::any_of(provided_programs, [&](const ProvidedProgram& row) {
    return row.program == program && row.packages.has(package);
  });
}

}  // namespace

FileStatus Machine::status(std::string_view path) const {
  const std::string plain = resolve_path("/", path);
  const std::optional<MachineFile> file = files.find(plain);
  if (!file) {
    // Other packages depend on bash, so any that is no scheduler may have brought it.
    const bool may_have_bash =
        has_run_unseen_script || std::ranges::any_of(packages, [](const std::string& package) {
          return find_scheduler(package) == nullptr && !packages_without_bash.has(package);
        });
    const bool is_missing = base_name(plain) == "bash" && base.has_bash == false && !may_have_bash;
    return {is_missing ? FileStatus::Type::missing : FileStatus::Type::hidden};
  }
  if (!file->access.mode) {
    return {FileStatus::Type::hidden};
  }
  FileStatus status{FileStatus::Type::regular, *file->access.mode};
  // A scheduler that is not root's has other rules for owners.
  if (!is_one_of(file->access.owner, {"", "root", "0"}) && user == "root") {
    status.owner = unknown_user_id;
    status.owner_name = file->access.owner;
  }
  return status;
}

std::string Machine::resolve(std::string_view path) const {
  return files.find(resolve_path("/", path)) ? std::string(path) : "";
}

const shell::Shell* Machine::sh() const {
  const bool is_replaced = files.find("/bin/sh") || files.find("/usr/bin/sh");
  if (is_replaced) {
    return &shell::some_sh;
  }
  return system != nullptr && !has_several_systems ? system->sh : nullptr;
}

const shell::Shell* Machine::job_shell() const {
  const Scheduler* own = scheduler();
  const bool has_busybox_crond = own != nullptr && own->dialect == "busybox";
  // BusyBox runs a job under $SHELL or root's login shell, which on most systems is bash.
  if (has_busybox_crond && (sh() != &shell::ash_shell || environment.contains("SHELL"))) {
    return &shell::some_sh;
  }
  return sh();
}

std::string_view Machine::only_folder_of(std::string_view program) const {
  const auto has_program = [&](const docker::ProgramFolder& each) {
    return each.programs.has(program);
  };
  const auto found = std::ranges::find_if(base.program_folders, has_program);
  // Through PAM, jobs get the PATH that a command has saved in /etc/environment.
  if (found == base.program_folders.end() || has_run_unseen_script ||
      files.find("/etc/environment")) {
    return {};
  }
  const bool is_linked =
      files.find(join_path("/usr/bin", program)) || files.find(join_path("/bin", program));
  const bool is_packaged = std::ranges::any_of(
      packages, [&](const std::string& package) { return may_provide(package, program); });
  return is_linked || is_packaged ? "" : found->folder;
}

bool Machine::has_several_schedulers() const {
  return starts.empty() && installed_schedulers.size() > 1;
}

const Scheduler* Machine::scheduler() const {
  // A scheduler that is given its own files leaves cron's places to any other.
  const auto reads_places = [](const SchedulerStart& start) {
    return !start.scheduler->takes_files;
  };
  if (const auto last = std::find_if(starts.rbegin(), starts.rend(), reads_places);
      last != starts.rend()) {
    return last->scheduler;
  }
  if (!starts.empty()) {
    return starts.back().scheduler;
  }
  if (installed_schedulers.empty()) {
    return find_scheduler(base.daemon);
  }
  return has_several_schedulers() ? nullptr : installed_schedulers.front();
}

bool Machine::knows_new_files() const {
  // Alpine has a crontab for root from the start.
  const bool is_debian = system != nullptr && system->family == docker::SystemFamily::debian;
  return base.is_official && is_debian && base.daemon.empty() && !has_run_unseen_script &&
         !has_own_umask;
}

void Machine::note_installed(const Scheduler& installed) {
  if (std::ranges::count(installed_schedulers, &installed) == 0) {
    installed_schedulers.push_back(&installed);
  }
}

void Machine::note_unseen_script() {
  has_run_unseen_script = true;
  starts_unseen_script = starts_unseen_script || is_running;
  files.forget_access("/");
}

}  // namespace cronlint
