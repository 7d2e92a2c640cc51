#include "linter/installs/machine_daemon.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/dialect/dialect.hpp"

namespace cronlint {
namespace {

/// On Ubuntu, it is `cron -P` that gives jobs the daemon's `PATH`. The systemd unit has that
/// option, but `CMD ["cron", "-f"]` has not.
std::string_view dialect_as_started(std::string_view usual, const SchedulerStart* start) {
  const bool is_debians = find_dialect(usual)->reported_name() == "debian";
  if (!is_debians || start == nullptr || !start->passes_path) {
    return usual;
  }
  if (*start->passes_path) {
    return "ubuntu";
  }
  return usual == "ubuntu" ? "debian" : usual;
}

std::string work_out_host(Placement& placement, const Machine& machine) {
  if (machine.system == nullptr || machine.has_several_systems) {
    placement.steps.emplace_back("nothing in the script tells one system");
    return "some host";
  }
  const Scheduler* scheduler = machine.scheduler();
  const bool has_own_dialect =
      scheduler != nullptr && !scheduler->takes_files && !scheduler->dialect.empty();
  placement.dialect = has_own_dialect ? scheduler->dialect : machine.system->dialect;
  placement.steps.push_back(
      fmt::format("the packages that it installs tell {}", placement.dialect));
  return fmt::format("a host with {}", find_dialect(placement.dialect)->label);
}

}  // namespace

std::string work_out_daemon(Placement& placement, const SchedulerStart* server, CauseNames& names) {
  const Machine& machine = *placement.origin.machine;
  if (machine.type == Machine::Type::unknown_host && server == nullptr) {
    return work_out_host(placement, machine);
  }
  const docker::System* system = machine.has_several_systems ? nullptr : machine.system;
  placement.steps.push_back(
      fmt::format("the machine is {}", system != nullptr ? system->label : "of an unknown system"));
  const Scheduler* scheduler = server != nullptr ? server->scheduler : machine.scheduler();
  if (scheduler == nullptr && machine.has_several_schedulers()) {
    placement.is_conflicting = true;
    return "an image with several daemons";
  }
  const auto start = std::ranges::find(machine.starts, scheduler, &SchedulerStart::scheduler);
  const bool is_started = start != machine.starts.end();
  if (is_started) {
    placement.steps.push_back(
        fmt::format("{} starts {}", names.name(start->cause), scheduler->label));
  } else if (scheduler != nullptr) {
    placement.steps.push_back(fmt::format("it has {}", scheduler->label));
  }
  const bool is_systems_own =
      system != nullptr && (scheduler == nullptr ||
                            scheduler->dialect == find_dialect(system->dialect)->reported_name());
  if (is_systems_own) {
    placement.dialect = dialect_as_started(system->dialect, is_started ? &*start : nullptr);
    return std::string(system->label);
  }
  if (scheduler == nullptr) {
    return "an image of an unknown system";
  }
  if (scheduler->dialect.empty()) {
    placement.is_conflicting = true;
    placement.unknown_scheduler = scheduler->label;
  } else {
    placement.dialect = dialect_as_started(scheduler->dialect, is_started ? &*start : nullptr);
  }
  const bool is_host = machine.type == Machine::Type::unknown_host;
  return fmt::format("{} with {}", is_host ? "a host" : "an image", scheduler->label);
}

}  // namespace cronlint
