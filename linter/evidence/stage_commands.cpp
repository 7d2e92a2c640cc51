#include "linter/evidence/stage_commands.hpp"

#include <algorithm>
#include <utility>

#include "core/dialect/dialect.hpp"
#include "core/limits.hpp"
#include "core/shell/call.hpp"
#include "core/shell/unquote.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

using Words = std::vector<std::string>;

class CommandFollower {
 public:
  explicit CommandFollower(Stage& stage) : stage_(stage), folder_(stage.folder) {}

  void follow(std::string_view line, std::size_t depth = 0) {
    shell::Script script;
    shell::parse(line, script);
    for (const shell::Command& command : script.commands) {
      const shell::Call call = shell::find_call(line, script, command);
      if (call.script && depth < deepest_inner_script) {
        follow(shell::unquote(line, script, *call.script).text, depth + 1);
        continue;
      }
      Seen seen{call.program};
      for (const Span word : call.arguments()) {
        seen.arguments.push_back(shell::unquote(line, script, word).text);
      }
      for (const shell::Redirection& each : script.redirections_of(command)) {
        if (each.descriptor < 2 && each.type != shell::Redirection::Type::duplicate) {
          (each.descriptor == 0 ? seen.input : seen.output) =
              path(shell::unquote(line, script, each.target).text);
          seen.appends = seen.appends || contains(each.span.of(line), ">>");
        }
      }
      for (const Span word : script.assignments_of(command)) {
        const std::string_view text = word.of(line);
        assignments.emplace_back(
            text.substr(0, text.find('=')),
            shell::unquote(line, script, {word.begin + text.find('=') + 1, word.end}).text);
      }
      if (!call.words.empty()) {
        note_script(shell::unquote(line, script, call.words.front()).text, seen);
      }
      seen.is_through_busybox = !call.wrappings.empty() &&
                                call.wrappings.back().words.front().of(line).ends_with("busybox");
      follow_command(seen);
    }
    piped_.clear();
  }

  Words scripts;
  std::vector<std::pair<std::string, std::string>> assignments;

 private:
  struct Seen {
    std::string_view program;
    Words arguments;
    std::string input;
    std::string output;
    bool appends = false;
    bool is_through_busybox = false;

    [[nodiscard]] bool has(std::string_view word) const {
      return std::ranges::count(arguments, word) > 0;
    }
    [[nodiscard]] std::string value_of(std::string_view option) const {
      const auto found = std::ranges::find(arguments, option);
      return arguments.end() - found > 1 ? *(found + 1) : "";
    }
  };

  [[nodiscard]] std::string path(std::string_view word) const {
    return resolve_path(folder_, word) + (word.ends_with('/') || word == "." ? "/" : "");
  }

  /// Its operands as paths, but for the values of these options.
  [[nodiscard]] Words paths(const Seen& command, WordList valued = {}) const {
    Words found;
    std::string_view before;
    for (const std::string& word : command.arguments) {
      if (!valued.has(std::exchange(before, word)) && !word.starts_with('-')) {
        found.push_back(path(word));
      }
    }
    return found;
  }

  void add(BuildStep::Type type, const Words& files, const std::string& to = {}) {
    for (const std::string& file : files) {
      if (stage_.steps.size() < most_build_steps) {
        stage_.steps.push_back({type, file, to});
      }
    }
  }

  void note_script(const std::string& program, const Seen& command) {
    const Words operands = shell::find_shell(program, shell::some_sh).is_bourne ||
                                   is_one_of(program, {".", "source", "tini", "dumb-init"})
                               ? paths(command)
                               : Words{path(program)};
    const std::string_view name = operands.empty() ? "" : base_name(operands.front());
    if (name.ends_with(".sh") || contains(name, "entry") || contains(name, "start") ||
        contains(name, "cron-") || name == "run") {
      scripts.push_back(operands.front());
    }
  }

  void follow_command(const Seen& command) {
    using Type = BuildStep::Type;
    const std::string_view program = command.program;
    if (const ImageSystem* system = system_of_installer(program)) {
      install_packages(*system, command);
    } else if (program == "cd" && !command.arguments.empty()) {
      folder_ = resolve_path(folder_, command.arguments.back());
    } else if (program == "crontab") {
      install_crontab(command);
    } else if (is_one_of(program, {"cp", "mv", "ln", "install"})) {
      copy_files(command);
    } else if (is_one_of(program, {"rm", "dos2unix", "fromdos"})) {
      add(program == "rm" ? Type::remove : Type::strip_returns, paths(command));
    } else if (is_one_of(program, {"cat", "sed", "tr", "awk", "envsubst", "tee"})) {
      filter_files(command);
    } else if (command.appends && !command.output.empty()) {
      add(Type::append, {command.output});
    } else {
      start_daemon(command);
    }
  }

  void install_packages(const ImageSystem& system, const Seen& command) {
    const bool is_same_family =
        stage_.system != nullptr &&
        find_dialect(stage_.system->dialect)->reported_name() == system.dialect;
    stage_.system = is_same_family ? stage_.system : &system;
    const auto installs = [](const std::string& word) {
      return is_one_of(word, {"install", "add", "in"}) || word.starts_with("-S");
    };
    for (auto word = std::ranges::find_if(command.arguments, installs);
         word != command.arguments.end(); ++word) {
      // Elsewhere, "cron" is another name for the system's own daemon. BusyBox has many uses.
      const ImageDaemon* daemon = daemon_of_package(*word);
      if (daemon != nullptr && daemon->dialect != "busybox" &&
          (daemon->dialect != "debian" || system.dialect == "debian")) {
        stage_.installed.push_back(daemon);
      }
    }
  }

  void install_crontab(const Seen& command) {
    Words files = command.input.empty() ? paths(command, "-u -c") : Words{command.input};
    if (files.empty() && !command.has("-l")) {
      files = std::exchange(piped_, {});
    }
    add(BuildStep::Type::install, files, command.has("-u") ? command.value_of("-u") : stage_.user);
  }

  void copy_files(const Seen& command) {
    Words files = paths(command, "-m -o -g");
    if (files.size() > 1) {
      const std::string target = files.back() + (files.size() > 2 ? "/" : "");
      files.pop_back();
      add(command.program == "mv" ? BuildStep::Type::move : BuildStep::Type::copy, files, target);
    }
  }

  void filter_files(const Seen& command) {
    using Type = BuildStep::Type;
    const bool is_tee = command.program == "tee";
    Words files = is_tee || !command.input.empty() ? Words{} : paths(command);
    if (!command.input.empty()) {
      files.push_back(command.input);
    }
    files.insert(files.end(), piped_.begin(), piped_.end());
    if (!is_tee && command.program != "cat") {
      add(contains(join(command.arguments, " "), "\\r") ? Type::strip_returns : Type::substitute,
          files);
    }
    const Words targets =
        is_tee ? paths(command) : Words(command.output.empty() ? 0 : 1, command.output);
    for (const std::string& target : targets) {
      add(Type::copy, files, target);
    }
    const bool is_in_place = std::ranges::any_of(
        command.arguments, [](const std::string& word) { return word.starts_with("-i"); });
    constexpr std::size_t most_piped = 16;
    piped_ = targets.empty() && !is_in_place && files.size() < most_piped ? files : Words{};
  }

  void start_daemon(const Seen& command) {
    const bool is_service = command.program == "service" && !command.arguments.empty();
    const std::string_view program = is_service ? command.arguments.front() : command.program;
    if (program == "crond") {
      stage_.started = command.is_through_busybox ? daemon_of_package("busybox") : stage_.started;
      add(BuildStep::Type::serve, command.has("-c") && !command.value_of("-c").empty()
                                      ? Words{path(command.value_of("-c"))}
                                      : Words{});
    } else if (const ImageDaemon* daemon =
                   program == "busybox" ? nullptr : daemon_of_package(program)) {
      stage_.started = daemon;
      add(BuildStep::Type::serve, program == "cron" ? Words{} : paths(command));
    }
  }

  Stage& stage_;
  std::string folder_;
  /// The files whose text is on its way down a pipe.
  Words piped_;
};

}  // namespace

std::vector<std::string> follow_commands(std::string_view lines, Stage& stage) {
  CommandFollower follower(stage);
  BuildVariables variables = stage.variables;
  std::string line;
  for (std::string_view part : split(lines, '\n')) {
    part = trim(part.substr(0, part.find('\r')));
    line += part.substr(0, part.size() - (part.ends_with('\\') ? 1 : 0));
    if (part.ends_with('\\')) {
      continue;
    }
    follower.follow(expand_variables(std::exchange(line, {}), variables));
    for (auto& [name, value] : std::exchange(follower.assignments, {})) {
      variables[name] = std::move(value);
    }
  }
  return follower.scripts;
}

}  // namespace cronlint
