#include "linter/run.hpp"

#include <exception>
#include <string>
#include <vector>

#include "linter/cli/filter_intent.hpp"
#include "linter/commands/commands.hpp"
#include "linter/system/clock.hpp"
#include "linter/system/log.hpp"
#include "linter/system/revision.hpp"
#include "linter/system/standard_input.hpp"

namespace cronlint {
namespace {

std::string version_text(const Options& options) {
  return "cronlint " CRONLINT_VERSION "\n" +
         (options.verbosity > 0 ? fmt::format("revision {}\n", source_revision()) : "");
}

ExitStatus run_command(const std::vector<std::string>& arguments, const Registry& rules) {
  const auto options = parse_options(arguments, rules);
  if (!options) {
    return fail(options.error().message + "\nSee 'cronlint --help'.");
  }
  set_up_logging(options->verbosity);
  if (options->help || options->version) {
    const bool is_filter = is_input_piped() && seems_to_filter_input(arguments);
    (is_filter ? print_aside : print)(options->help ? help_text(options->named_command)
                                                    : version_text(*options));
    if (is_filter) {
      pass_input_through();
    }
    return ExitStatus::clean;
  }
  if (const auto failure = clock_failure()) {
    return fail(failure->message);
  }
  switch (options->named_command.value_or(Action::check)) {
    case Action::explain:
      return run_explain(*options);
    case Action::next:
      return run_next(*options);
    case Action::convert:
      return run_convert(*options);
    case Action::list:
      return run_list(*options);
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

ExitStatus run_catching(const std::vector<std::string>& arguments, const Registry& rules) {
  try {
    return run_command(arguments, rules);
  } catch (const std::bad_alloc&) {
    print_aside("cronlint: out of memory\n");
  } catch (const std::exception& error) {
    complain(error.what());
  }
  return ExitStatus::failure;
}

}  // namespace

int run(int count, const char* const* words, const Registry& rules) {
  set_up_console();
  const std::vector<std::string> arguments(words + (count > 0 ? 1 : 0), words + count);
  const ExitStatus status = run_catching(arguments, rules);
  if (status == ExitStatus::failure && !has_printed() && seems_to_filter_input(arguments)) {
    pass_input_through();
  }
  return static_cast<int>(finish_output() ? status : ExitStatus::failure);
}

}  // namespace cronlint
