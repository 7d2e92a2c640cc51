#include "linter/cli/make_request.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "linter/system/clock.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "linter/system/paths.hpp"
#include "linter/system/standard_input.hpp"
#include "linter/system/users.hpp"

namespace cronlint {
namespace {

std::string global_git_ignore_path() {
  std::string settings(environment_variable("XDG_CONFIG_HOME"));
  if (settings.empty()) {
    settings = join_path(environment_variable("HOME"), ".config");
  }
  return join_path(settings, "git/ignore");
}

PipedText::IfEmpty choose_for_empty_input(const Options& options) {
  const bool is_asked_for = !options.arguments.empty() || options.stdin_filename;
  if (is_asked_for) {
    return PipedText::IfEmpty::check_it;
  }
  // CI runners give their steps an empty pipe, though nobody has piped anything.
  const bool is_in_ci = !is_one_of(environment_variable("CI"), {"", "0", "false"}) ||
                        (options.format != nullptr && options.format->is_for_ci);
  if (is_in_ci && !options.fix) {
    return PipedText::IfEmpty::check_current_folder;
  }
  return PipedText::IfEmpty::suggest_current_folder;
}

PipedText read_piped_text(const Options& options) {
  PipedText piped{.path = options.stdin_filename, .if_empty = choose_for_empty_input(options)};
  if (const auto& input = read_standard_input()) {
    piped.bytes = std::string_view(*input);
  } else {
    piped.bytes = input.error();
  }
  const auto named = std::ranges::find_if(options.arguments, names_standard_input);
  if (options.stdin_filename) {
    piped.name = *options.stdin_filename;
  } else if (named != options.arguments.end() && *named != "-") {
    piped.name = *named;
  }
  return piped;
}

}  // namespace

Request make_request(const Options& options) {
  Request request{.current_folder = current_folder(),
                  .excluded = options.excluded,
                  .force_exclude = options.force_exclude,
                  .only_crontabs = options.only_crontabs,
                  .config = options.config,
                  .no_config = options.no_config,
                  .dialect = options.dialect,
                  .kind = options.kind,
                  .rules = options.rules,
                  .enabled = options.enabled,
                  .disabled = options.disabled,
                  .now = current_time(),
                  .log = program_log(),
                  .find_user = find_local_user,
                  .read_stream = [](const std::string& path) {
                    return read_file(path.c_str(), Waiting::for_writer);
                  }};
  request.global_git_ignore = request.in_tree(global_git_ignore_path());
  return request;
}

Request make_request_with_files(const Options& options) {
  Request request = make_request(options);
  request.paths = options.arguments;
  std::erase_if(request.paths, names_standard_input);
  request.root = options.root;
  if (reads_standard_input(options)) {
    request.piped = read_piped_text(options);
  }
  return request;
}

bool reads_standard_input(const Options& options) {
  if (options.arguments.empty()) {
    return !options.root && (options.stdin_filename || is_input_piped());
  }
  return std::ranges::any_of(options.arguments, names_standard_input);
}

}  // namespace cronlint
