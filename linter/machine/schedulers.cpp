#include "linter/machine/schedulers.hpp"

#include <array>

namespace cronlint {
namespace {

constexpr auto schedulers = std::to_array<Scheduler>({
    {"cron", "Debian's cron", "debian"},
    {"cronie crontabs", "cronie", "cronie"},
    {"busybox", "busybox crond", "busybox"},
    {"dcron", "dcron", "dcron"},
    {"supercronic", "supercronic", "supercronic", true},
    {"go-crond", "go-crond", "", true},
    {"go-cron gocron", "go-cron", "", true},
    {"yacron", "yacron", "", true},
    {"ofelia", "ofelia", "", true},
    {"tinycron", "tinycron", "", true},
    {"devcron", "devcron", "", true},
    {"fcron", "fcron"},
    {"bcron", "bcron"},
    {"mcron", "mcron"},
    {"jobber", "jobber"},
    {"systemd-cron", "systemd-cron"},
});

}  // namespace

const Scheduler* find_scheduler(std::string_view name) {
  name = name.substr(0, name.find_first_of("=@:~"));
  // "cronie-1.5" and "supercronic-linux-amd64" are schedulers, but "cron-apt" is none.
  const std::string_view stem = name.substr(0, name.find('-'));
  for (const Scheduler& scheduler : schedulers) {
    if (scheduler.names.has(name) || (stem != "cron" && scheduler.names.has(stem))) {
      return &scheduler;
    }
  }
  return nullptr;
}

const Scheduler* find_downloaded_scheduler(std::string_view text) {
  for (const Scheduler& scheduler : schedulers) {
    if (scheduler.takes_files && contains(text, scheduler.label)) {
      return &scheduler;
    }
  }
  return nullptr;
}

}  // namespace cronlint
