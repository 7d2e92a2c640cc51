#include <exception>
#include <string>
#include <vector>

#include "linter/cli/options.hpp"
#include "linter/commands/commands.hpp"
#include "linter/system/clock.hpp"
#include "linter/system/console.hpp"
#include "linter/system/log.hpp"

namespace cronlint {
namespace {

ExitStatus run(const std::vector<std::string>& arguments) {
  const auto options = parse_options(arguments);
  if (!options) {
    if (seems_to_filter_input(arguments)) {
      pass_input_through();
    }
    return fail(options.error().message + "\nSee 'cronlint --help'.");
  }
  set_up_logging(options->verbosity);
  if (options->help || options->version) {
    print(options->help ? help_text(options->named_command) : "cronlint " CRONLINT_VERSION "\n");
    return ExitStatus::clean;
  }
  if (const auto problem = clock_problem()) {
    return fail(problem->message);
  }
  switch (options->named_command.value_or(Action::check)) {
    case Action::explain:
      return run_explain(*options);
    case Action::next:
      return run_next(*options);
    case Action::convert:
      return run_convert(*options);
    case Action::timeline:
      return run_timeline(*options);
    case Action::rules:
      return run_rules(*options);
    case Action::lsp:
      return run_lsp(*options);
    case Action::check:
      break;
  }
  return run_check(*options);
}

}  // namespace
}  // namespace cronlint

int main(int count, char** arguments) {
  using cronlint::ExitStatus;
  cronlint::set_up_console();
  try {
    const ExitStatus status = cronlint::run({arguments + (count > 0 ? 1 : 0), arguments + count});
    return static_cast<int>(cronlint::finish_output() ? status : ExitStatus::failure);
  } catch (const std::bad_alloc&) {
    cronlint::print_aside("cronlint: out of memory\n");
  } catch (const std::exception& error) {
    cronlint::complain(error.what());
  }
  return static_cast<int>(ExitStatus::failure);
}
