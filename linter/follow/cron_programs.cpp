// `crontab`, the schedulers, and the programs that install or start those.

#include <algorithm>
#include <array>

#include "core/crontab/places.hpp"
#include "linter/follow/programs.hpp"

namespace cronlint {
namespace {

using docker::SystemFamily;

const Content* follow_crontab(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-u -c");
  const auto named = arguments.value_of("-u");
  std::string user = named ? named->symbol : run.follower.user;
  if (user.empty() || contains(user, '/')) {
    user = unknown_symbol("user");
  }
  const std::string path = spool_file_of(user);
  if (arguments.has("-l")) {
    return run.follower.read_file(path);
  }
  if (arguments.has("-r -d") && run.follower.is_certain()) {
    run.machine().files.remove(path);
  }
  if (arguments.has("-r -d -e -n -T")) {
    return nullptr;
  }
  const bool has_file = !arguments.operands.empty() && arguments.operands.front().text() != "-";
  const Content* text =
      has_file ? run.follower.read_file(run.path(arguments.operands.front())) : run.input;
  run.follower.write_file(path, text, Follower::Writing::replaces, run.cause);
  if (auto file = run.machine().files.find(path)) {
    file->access = {};
    file->is_written_by_crontab = true;
    run.machine().files.put(path, std::move(*file));
  }
  return nullptr;
}

void note_system(Machine& machine, const docker::System& system) {
  if (machine.system == nullptr) {
    machine.system = &system;
  } else if (machine.system->family != system.family && !machine.base.is_official) {
    // A script may serve several systems. In a Dockerfile, the command knows better than a name.
    machine.has_several_systems = machine.base.system == nullptr;
    machine.system = &system;
  }
}

const Content* follow_package_manager(const ProgramRun& run) {
  const docker::System* system = docker::system_with_package_manager(run.name());
  Machine& machine = run.machine();
  if (system == nullptr || (machine.base.is_official && machine.system != nullptr &&
                            machine.system->family != system->family)) {
    return run.contents().unknown();  // A branch for another system.
  }
  // A script that asks before it uses a package manager is meant for other systems too.
  const bool is_only_a_branch = machine.type == Machine::Type::unknown_host &&
                                machine.system == nullptr && !run.follower.is_certain();
  note_system(machine, *system);
  machine.has_several_systems = machine.has_several_systems || is_only_a_branch;
  const auto installs = [](const ShellValue& word) {
    return is_one_of(word.text(), {"install", "add", "in"}) || word.text().starts_with("-S");
  };
  const auto verb = std::ranges::find_if(run.words, installs);
  for (const ShellValue& word :
       std::span(verb, run.words.end()).subspan(verb == run.words.end() ? 0 : 1)) {
    if (word.text().starts_with('-')) {
      continue;
    }
    machine.packages.insert(word.text().substr(0, word.text().find('=')));
    // Elsewhere, "cron" is another name for the system's own daemon. BusyBox has many uses.
    const Scheduler* scheduler = find_scheduler(word.text());
    if (scheduler != nullptr && scheduler->dialect != "busybox" &&
        (scheduler->dialect != "debian" || system->family == SystemFamily::debian)) {
      machine.note_installed(*scheduler);
    }
  }
  return run.contents().unknown();
}

/// Several daemons are called `crond`.
const Scheduler* find_crond(const Machine& machine, bool is_through_busybox) {
  for (const Scheduler* installed : machine.installed_schedulers) {
    if (!is_through_busybox && is_one_of(installed->dialect, {"cronie", "dcron"})) {
      return installed;
    }
  }
  const bool has_only_busybox = machine.system != nullptr && machine.system->dialect == "busybox";
  if (is_through_busybox || has_only_busybox) {
    return find_scheduler("busybox");
  }
  const bool has_cronie = machine.system != nullptr && machine.system->dialect == "cronie";
  return has_cronie ? find_scheduler("cronie") : nullptr;
}

const Scheduler* find_started(const ProgramRun& run, std::string_view name) {
  const Machine& machine = run.machine();
  if (name == "crond") {
    return find_crond(machine, run.is_through_busybox);
  }
  // On other systems, "cron" is SUSE's name for cronie, or no program at all.
  const bool is_other_system =
      machine.system != nullptr && machine.system->family != SystemFamily::debian;
  if (is_one_of(name, {"busybox", "crontabs"}) || (name == "cron" && is_other_system)) {
    return nullptr;
  }
  return find_scheduler(name);
}

void note_start(const ProgramRun& run, SchedulerStart start) {
  // What a build starts is gone when the container runs.
  if (run.machine().is_running) {
    run.machine().starts.push_back(std::move(start));
  } else {
    run.machine().note_installed(*start.scheduler);
  }
}

const Content* follow_service(const ProgramRun& run) {
  for (const ShellValue& word : run.words.subspan(1)) {
    const Scheduler* scheduler = find_started(run, word.text().substr(0, word.text().find('.')));
    // Scripts for any host try one name after the other.
    if (scheduler != nullptr && run.machine().type == Machine::Type::container) {
      note_start(run, {.scheduler = scheduler, .cause = run.cause});
    }
  }
  return run.contents().unknown();
}

constexpr WordList supervisor_settings =
    "/etc/supervisord.conf /etc/supervisor/*.conf /etc/supervisor/conf.d/* /etc/supervisor.d/* "
    "/etc/supervisord.d/*";

/// Follows each `command=` line in a file of supervisord's settings.
void follow_supervised_commands(const ProgramRun& run, const std::string& path) {
  const Follower::Script settings = script_in(run, run.follower.read_file(path), false);
  if (settings == nullptr) {
    return;
  }
  const std::string_view text = settings->text();
  constexpr std::string_view key = "\ncommand";
  for (std::size_t offset = text.find(key); offset != std::string_view::npos;
       offset = text.find(key, offset + 1)) {
    const std::size_t equals = skip(text, offset + key.size(), is_blank);
    if (byte_at(text, equals) != '=') {
      continue;
    }
    const Span command{equals + 1, std::min(text.find_first_of("\r\n", equals), text.size())};
    run.follower.following.spend(command.size());
    const auto script = std::make_shared<const ParsedScript>(settings->source.part(command));
    run.follower.follow_uncertainly(
        [&] { return run.follower.follow_in_new_shell(script, nullptr, {}, nullptr); });
  }
}

const Content* follow_supervisord(const ProgramRun& run) {
  std::set<std::string> paths;
  if (const auto named =
          ProgramArguments(run, "-c --configuration").value_of("-c --configuration")) {
    paths.insert(run.path(*named));
  }
  supervisor_settings.for_each([&](std::string_view pattern) {
    const std::vector<std::string> found = run.machine().files.match(std::string(pattern));
    paths.insert(found.begin(), found.end());
  });
  // Its settings may include others, from anywhere.
  run.machine().note_unseen_script();
  for (const std::string& path : paths) {
    follow_supervised_commands(run, path);
  }
  return run.contents().unknown();
}

constexpr auto cron_tools = std::to_array<FollowedProgram>({
    {"crontab", follow_crontab},
    {"apt apt-get aptitude apk opkg yum dnf microdnf pacman zypper", follow_package_manager},
    {"service systemctl invoke-rc.d", follow_service},
    {"supervisord", follow_supervisord},
});

}  // namespace

std::span<const FollowedProgram> cron_programs() {
  return cron_tools;
}

bool follow_scheduler(const ProgramRun& run) {
  SchedulerStart start{.scheduler = find_started(run, run.name()), .cause = run.cause};
  if (start.scheduler == nullptr) {
    return is_one_of(run.name(), {"cron", "crond"});
  }
  const ProgramArguments arguments(run, "-c -l -L");
  if (!contains(run.words.front().text(), "init.d/")) {
    start.passes_path = arguments.has("-P");
  }
  if (start.scheduler->dialect == "cronie" && arguments.has("-p")) {
    run.machine().files.forget_access("/");  // It then trusts any crontab.
  }
  if (start.scheduler->takes_files) {
    for (const ShellValue& word : run.words.subspan(1)) {
      const std::string_view file =
          std::string_view(word.symbol).substr(word.symbol.find_last_of("=:") + 1);
      start.served_paths.push_back(run.follower.path_of(file));
    }
  } else if (const auto folder = arguments.value_of("-c");
             folder && start.scheduler->dialect != "cronie") {
    start.served_paths.push_back(run.path(*folder));
  }
  note_start(run, std::move(start));
  return true;
}

}  // namespace cronlint
