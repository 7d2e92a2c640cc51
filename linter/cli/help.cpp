#include <fmt/format.h>

#include "linter/cli/option_table.hpp"

namespace cronlint {

std::string help_text(std::optional<Action> action) {
  std::string text =
      action ? "Usage:\n"
             : "cronlint says what your cron daemon will really do with a crontab.\n\nUsage:\n";
  for (const ActionSpec& spec : action_specs) {
    if (!action || &spec == &spec_of(*action)) {
      text += fmt::format("  cronlint {:<30} {}\n", spec.usage, spec.meaning);
    }
  }
  text += "\nOptions:\n";
  for (const OptionSpec& option : option_specs) {
    if (!action || takes_option(*action, option)) {
      const std::string form = fmt::format("--{} {}", option.name, describe_value(option));
      text += fmt::format("  {:<17}{} {}\n", form,
                          form.size() > 17 ? "\n" + std::string(19, ' ') : "", option.meaning);
    }
  }
  text += "\n";
  text += action ? spec_of(*action).details
                 : "Without a command, it checks. 'cronlint help COMMAND' has more.\n";
  return text + "Exit status: 0 clean, 1 findings, 2 cronlint could not do its job.\n";
}

}  // namespace cronlint
