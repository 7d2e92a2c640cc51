#pragma once

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class NeedsDesktop final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "needs-desktop",
      .family = "command",
      .level = Severity::warning,
      .summary = "The program needs a desktop session, and a cron job is outside it.",
      .explanation =
          "`notify-send`, `zenity` and their like find the display and the session bus through "
          "variables that cron does not set. Set `DISPLAY`, and for notifications "
          "`DBUS_SESSION_BUS_ADDRESS`, above the job or in its command.",
      .bad = {"0 17 * * * notify-send \"Time to go\"\n"},
      .good = {"DBUS_SESSION_BUS_ADDRESS=unix:path=/run/user/1000/bus\n0 17 * * * notify-send "
               "\"Time to go\"\n"},
  };

 private:
  void check_call(const shell::Call& call) override {
    if (find_fact(call, shell::Fact::needs_desktop) == nullptr ||
        (dialect().is_exact() && dialect().variables.preset_names.empty())) {
      return;
    }
    const auto may_be_set = [&](std::string_view name) {
      return variable_value(name) || may_set_variable(script(), call, name);
    };
    if (std::ranges::none_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "DBUS_SESSION_BUS_ADDRESS",
                                        "XDG_RUNTIME_DIR", "BASH_ENV"},
                             may_be_set) &&
        !is_supplied(script(), call, shell::Fact::needs_desktop)) {
      report_word(call.words.front(),
                  fmt::format("{} needs a display or a session bus, and a cron job has neither",
                              quote(call.program)))
          .help = "set DISPLAY=:0 and DBUS_SESSION_BUS_ADDRESS=unix:path=/run/user/UID/bus";
    }
  }
};

}  // namespace cronlint
