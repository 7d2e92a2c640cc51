// The shell's own commands, and the ways in which one script starts another.

#include <array>

#include "linter/follow/programs.hpp"
#include "linter/follow/word_expansion.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

constexpr WordList bourne_shells = "sh bash dash ash ksh zsh";

const shell::Shell* shell_named(std::string_view name, const Machine& machine) {
  if (name == "sh") {
    return machine.sh();
  }
  const shell::Shell& found = shell::find_shell(name, shell::some_sh);
  return found.is_bourne ? &found : nullptr;
}

/// The shell that a `#!` line names; "sh" for a text without one, and empty for any other program.
std::string_view interpreter_of(std::string_view text) {
  if (!text.starts_with("#!")) {
    return "sh";
  }
  for (const std::string_view word : split(text.substr(0, text.find_first_of("\r\n")), ' ')) {
    if (bourne_shells.has(base_name(word))) {
      return base_name(word);
    }
  }
  return {};
}

/// Where a program or a sourced file is, if the machine is known to have it.
std::optional<std::string> find_program(const ProgramRun& run, const ShellValue& word) {
  if (contains(word.symbol, '/')) {
    return run.follower.find_file(run.path(word)) ? std::optional{run.path(word)} : std::nullopt;
  }
  const ShellValue* own_path = run.follower.variables.find("PATH");
  const std::string folders = (own_path != nullptr ? own_path->symbol.substr(0, 1000) : "") +
                              ":/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";
  for (const std::string_view folder : split(folders, ':')) {
    std::string path = run.follower.path_of(join_path(folder, word.symbol));
    if (!folder.empty() && run.machine().files.find(path)) {
      return path;
    }
  }
  return std::nullopt;
}

/// The script that `sh FILE` or `. FILE` reads. Null if it is unknown.
Follower::Script find_script(const ProgramRun& run, const ShellValue& word) {
  const std::string path = run.follower.find_file(run.path(word))
                               ? run.path(word)
                               : find_program(run, word).value_or("");
  return path.empty() ? nullptr : script_in(run, run.follower.read_file(path), false);
}

const Content* follow_shell(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-o -O");
  const shell::Shell* started = shell_named(run.name(), run.machine());
  const bool reads_input =
      arguments.operands.empty() || arguments.has("-s") || arguments.operands.front().text() == "-";
  if (reads_input && run.input == nullptr) {
    return nullptr;  // It waits for someone to type.
  }
  const Follower::Script script =
      reads_input ? script_in(run, run.input, false) : find_script(run, arguments.operands.front());
  if (script == nullptr) {
    run.machine().note_unseen_script();
    return run.contents().unknown();
  }
  return run.follower.follow_in_new_shell(script, started, arguments.operands, nullptr);
}

const Content* follow_source(const ProgramRun& run) {
  const Follower::Script script = run.words.size() > 1 ? find_script(run, run.words[1]) : nullptr;
  if (script == nullptr) {
    // An unknown file that is sourced mostly sets variables.
    run.follower.variables.forget_empty_ones();
    return nullptr;
  }
  return run.follower.follow(script, run.input);
}

const Content* follow_eval(const ProgramRun& run) {
  ShellValue text = ShellValue::implied("", run.cause);
  for (const ShellValue& word : run.words.subspan(1)) {
    text.append(word, run.cause.span);
    text.append(ShellValue::implied(" ", run.cause), {});
  }
  return run.follower.follow(std::make_shared<const ParsedScript>(std::move(text)), run.input);
}

const Content* follow_command(const ProgramRun& run) {
  const std::span<const ShellValue> words = run.words.subspan(1);
  // "command -v" only asks, and no script needs "command command".
  if (words.empty() || words.front().text().starts_with('-') ||
      is_one_of(words.front().text(), {"xargs", "command"})) {
    return run.contents().unknown();
  }
  return follow_program({run.follower, words, run.input, run.cause});
}

const Content* follow_xargs(const ProgramRun& run) {
  const auto is_option = [](const ShellValue& word) { return word.text().starts_with('-'); };
  std::vector<ShellValue> words(std::find_if_not(run.words.begin() + 1, run.words.end(), is_option),
                                run.words.end());
  if (words.empty() || is_one_of(words.front().text(), {"xargs", "command"})) {
    return run.contents().unknown();
  }
  words.push_back(ShellValue::unknown("input", run.cause));
  return follow_program({run.follower, words, nullptr, run.cause});
}

const Content* follow_cd(const ProgramRun& run) {
  const ProgramArguments arguments(run);
  const bool is_known = !arguments.operands.empty() && arguments.operands.front().text() != "-";
  run.follower.folder =
      is_known ? run.path(arguments.operands.front()) : "/" + unknown_symbol("folder");
  return nullptr;
}

const Content* follow_declaration(const ProgramRun& run) {
  const ProgramArguments arguments(run);
  for (const ShellValue& word : arguments.operands) {
    const std::size_t equals = word.text().find('=');
    const std::string name = word.text().substr(0, equals);
    if (equals != std::string::npos) {
      run.follower.variables.set(name, word.part({equals + 1, word.text().size()}));
    }
    if (run.name() == "export") {
      run.follower.variables.export_name(name);
    }
  }
  return nullptr;
}

const Content* follow_read(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-p -d -n -t -u");
  for (const ShellValue& name : arguments.operands) {
    run.follower.variables.forget(name.text());
  }
  // With an empty delimiter, it takes all of a here-document.
  const auto delimiter = arguments.value_of("-d");
  if (delimiter && delimiter->text().empty() && arguments.operands.size() == 1 &&
      run.input != nullptr) {
    run.follower.variables.set(arguments.operands.front().text(),
                               value_of_output(run.input, run.cause, run.follower.following));
  }
  return nullptr;
}

const Content* follow_shift(const ProgramRun& run) {
  const bool only_sets_options =
      run.name() == "set" && (run.words.size() < 2 || run.words[1].text() != "--");
  auto& arguments = run.follower.arguments;
  const bool drops_known_argument = run.words.size() == 1 && run.name() == "shift" &&
                                    run.follower.is_certain() && arguments &&
                                    arguments->size() > 1 && arguments->at(1).is_known();
  if (drops_known_argument) {
    arguments->erase(arguments->begin() + 1);
  } else if (!only_sets_options && arguments && !arguments->empty()) {
    arguments->resize(1);
    arguments->push_back(ShellValue::unknown("arguments", run.cause));
  }
  return nullptr;
}

const Content* follow_umask(const ProgramRun& run) {
  run.machine().has_own_umask = true;
  return nullptr;
}

const Content* print_nothing(const ProgramRun& /*run*/) {
  return nullptr;
}

constexpr auto shell_commands = std::to_array<FollowedProgram>({
    {bourne_shells, follow_shell},
    {". source", follow_source},
    {"eval", follow_eval},
    {"command", follow_command},
    {"xargs", follow_xargs},
    {"cd pushd popd", follow_cd},
    {"export local readonly declare typeset", follow_declaration},
    {"read unset", follow_read},
    {"shift set", follow_shift},
    {"umask", follow_umask},
    {": true false [ [[ test exit return break continue exec trap wait sleep kill", print_nothing},
});

}  // namespace

std::span<const FollowedProgram> shell_programs() {
  return shell_commands;
}

Follower::Script script_in(const ProgramRun& run, const Content* content, bool must_be_shell) {
  Following& following = run.follower.following;
  const std::vector<ContentPart> parts = list_versions(content).back();
  following.spend(parts.size());
  if (parts.empty()) {
    return nullptr;
  }
  if (const auto* copy = std::get_if<Content::Copy>(&parts.front().content->node)) {
    const RepositoryFile* file = following.read(copy->path);
    const bool is_shell =
        file != nullptr && (!must_be_shell || !interpreter_of(file->text).empty());
    return is_shell ? following.checkout.script_of(*file) : nullptr;
  }
  std::optional<ShellValue> text;
  for (const ContentPart& part : parts) {
    const auto* printed = std::get_if<Content::Printed>(&part.content->node);
    if (printed == nullptr) {
      continue;
    }
    following.spend(printed->value.weight());
    if (text) {
      text->append(printed->value, text->cause().span);
    } else {
      text = printed->value;
    }
  }
  if (!text || (must_be_shell && interpreter_of(text->text()).empty())) {
    return nullptr;
  }
  return std::make_shared<const ParsedScript>(std::move(*text));
}

const Content* follow_shell_text(const ProgramRun& run, std::span<const ShellValue> words) {
  run.follower.following.spend(words.front().weight());
  const shell::Shell* started =
      run.words.empty() ? nullptr : shell_named(run.name(), run.machine());
  return run.follower.follow_in_new_shell(std::make_shared<const ParsedScript>(words.front()),
                                          started, words.subspan(1), run.input);
}

std::optional<const Content*> follow_script_program(const ProgramRun& run) {
  const auto path = find_program(run, run.words.front());
  const Follower::Script script =
      path ? script_in(run, run.follower.read_file(*path), true) : nullptr;
  if (script == nullptr) {
    return std::nullopt;
  }
  std::vector<ShellValue> arguments(run.words.begin(), run.words.end());
  arguments.front() = ShellValue::of_symbol(*path, run.cause);
  return run.follower.follow_in_new_shell(
      script, shell_named(interpreter_of(script->text()), run.machine()), arguments, run.input);
}

}  // namespace cronlint
