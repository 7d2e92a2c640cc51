#include "linter/evidence/image.hpp"

#include <algorithm>
#include <iterator>

#include "linter/evidence/stage_commands.hpp"
#include "linter/tree/paths.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {
namespace {

std::string_view after_flags(std::string_view arguments) {
  for (arguments = trim(arguments); arguments.starts_with("--");) {
    arguments = trim(arguments.substr(std::min(arguments.find(' '), arguments.size())));
  }
  return arguments;
}

/// The exec form, as the shell would have to be given it.
std::string as_shell_text(std::string_view arguments) {
  if (!arguments.starts_with("[") || !arguments.ends_with(']')) {
    return std::string(arguments);
  }
  std::string text;
  for (const std::string& word : split_arguments(arguments)) {
    text += " '";
    for (const char byte : word) {
      text += byte == '\'' ? R"('\'')" : std::string{byte};
    }
    text += "'";
  }
  return text;
}

/// By a link or a package in /usr/bin, or by a PATH that the jobs get.
bool may_widen_path(std::string_view commands, WordList programs) {
  const auto names = programs.all();
  const auto is_added = [&](std::string_view name) {
    return contains(commands, "/usr/bin/" + std::string(name)) ||
           (contains(commands, "apt") && contains(commands, " " + std::string(name)));
  };
  return std::ranges::any_of(names, is_added) || contains(commands, "PATH") ||
         contains(commands, "/etc/environment");
}

/// These are mostly downloaded, in more ways than could be followed.
void note_downloaded_daemons(const std::string& arguments, Stage& stage) {
  for (const std::string_view name : {"supercronic", "go-crond", "yacron", "ofelia", "tinycron"}) {
    if (contains(arguments, name)) {
      stage.installed.push_back(daemon_of_package(name));
    }
  }
}

}  // namespace

Image::Image(const FileTree& tree, std::string path, std::string shown_path, std::string_view text,
             const std::string& top)
    : tree_(tree),
      path_(std::move(path)),
      shown_path_(std::move(shown_path)),
      instructions_(read_instructions(text)) {
  // Each stage is a copy of its parent, so the work grows faster than the file.
  constexpr std::size_t most_followed = 1000;
  const auto followed =
      std::span(instructions_).first(std::min(instructions_.size(), most_followed));
  choose_context(followed, top);
  for (const Instruction& instruction : followed) {
    follow(instruction);
  }
}

/// The nearest folder in which the most of what it copies exists.
void Image::choose_context(std::span<const Instruction> instructions, const std::string& top) {
  std::vector<std::string> sources;
  for (const Instruction& instruction : instructions) {
    if (is_one_of(instruction.keyword, {"copy", "add"}) &&
        !contains(instruction.arguments, "--from=")) {
      const auto words = split_arguments(after_flags(instruction.arguments));
      sources.insert(sources.end(), words.begin(), words.end() - (words.empty() ? 0 : 1));
    }
  }
  std::ptrdiff_t most = -1;
  for (std::string folder = parent_path(path_); most < std::ssize(sources);
       folder = parent_path(folder)) {
    const auto count = std::ranges::count_if(sources, [&](const std::string& source) {
      return path_exists(tree_, join_path(folder, source.substr(0, source.find_first_of("*$"))));
    });
    context_ = count > most ? folder : context_;
    most = std::max(most, count);
    if (folder == top || !path_below(top, folder) || folder == "/") {
      break;
    }
  }
}

void Image::follow(const Instruction& instruction) {
  const std::string& keyword = instruction.keyword;
  const bool is_global = keyword == "from" || stages_.empty();
  const std::string arguments =
      expand_variables(instruction.arguments, is_global ? arguments_ : stages_.back().variables);
  const std::vector<std::string> words = split_arguments(after_flags(arguments));
  if (words.empty()) {
    return;
  }
  if (keyword == "from") {
    begin_stage(words);
  }
  if (stages_.empty()) {
    set_variables(words, arguments_, true);
    return;
  }
  Stage& stage = stages_.back();
  if (keyword == "env" || keyword == "arg") {
    set_variables(words, stage.variables, keyword == "arg");
  } else if (keyword == "workdir") {
    stage.folder = resolve_path(stage.folder, words.front());
  } else if (keyword == "user") {
    stage.user = words.front().substr(0, words.front().find(':'));
  } else if (keyword == "copy" || keyword == "add") {
    add_files(instruction, words);
  } else if (is_one_of(keyword, {"run", "cmd", "entrypoint"})) {
    run(after_flags(arguments), keyword != "run");
  }
  if (is_one_of(keyword, {"run", "cmd", "entrypoint"}) &&
      may_widen_path(arguments, stage.local_programs)) {
    stage.local_programs = {};
  }
  if (keyword != "label") {
    note_downloaded_daemons(arguments, stage);
  }
}

void Image::begin_stage(const std::vector<std::string>& words) {
  const auto parent = std::ranges::find(stages_, lower_case(words.front()), &Stage::name);
  Stage stage = parent != stages_.end() ? *parent
                                        : Stage{.system = system_of_image(words.front()),
                                                .local_programs = local_programs_of(words.front())};
  stage.name = words.size() == 3 ? lower_case(words.back()) : std::to_string(stages_.size());
  stages_.push_back(std::move(stage));
}

void Image::set_variables(const std::vector<std::string>& words, BuildVariables& variables,
                          bool are_arguments) const {
  if (!are_arguments && !contains(words.front(), '=')) {
    variables[words.front()] = join({words.begin() + 1, words.end()}, " ");
    return;
  }
  for (const std::string& word : words) {
    if (const std::size_t equals = word.find('='); equals != std::string::npos) {
      variables[word.substr(0, equals)] = word.substr(equals + 1);
    } else if (const auto global = arguments_.find(word); global != arguments_.end()) {
      variables[word] = global->second;
    }
  }
}

void Image::add_files(const Instruction& instruction, std::vector<std::string> words) {
  Stage& stage = stages_.back();
  std::optional<std::size_t> from_stage;
  for (const std::string& flag : split_arguments(instruction.arguments)) {
    if (flag.starts_with("--from=")) {
      const std::string name = lower_case(flag.substr(flag.find('=') + 1));
      from_stage = consists_of(name, is_digit)
                       ? static_cast<std::size_t>(parse_digits(name))
                       : static_cast<std::size_t>(std::ranges::find(stages_, name, &Stage::name) -
                                                  stages_.begin());
    }
  }
  const bool is_folder = words.back().ends_with('/') || words.back() == "." || words.size() > 2;
  const std::string target = join_path(resolve_path(stage.folder, words.back()), "");
  words.pop_back();
  for (const std::string& source : words) {
    if (from_stage < stages_.size() - 1 && stage.steps.size() < most_build_steps) {
      stage.steps.push_back(
          {BuildStep::Type::add,
           resolve_path(from_stage ? "/" : context_, from_stage ? source : "./" + source),
           is_folder || target == "/" ? target : target.substr(0, target.size() - 1), from_stage,
           &instruction});
    }
  }
}

void Image::run(std::string_view arguments, bool is_start) {
  constexpr std::size_t most_scripts = 8;
  Stage& stage = stages_.back();
  std::vector<std::string> scripts = follow_commands(as_shell_text(arguments), stage);
  for (std::size_t index = 0; index < std::min(scripts.size(), most_scripts); ++index) {
    if (const auto text = read_script(scripts[index])) {
      stage.local_programs =
          may_widen_path(*text, stage.local_programs) ? WordList{} : stage.local_programs;
      std::ranges::move(follow_commands(*text, stage), std::back_inserter(scripts));
    } else {
      stage.has_unseen_script = stage.has_unseen_script || (is_start && index == 0);
    }
  }
}

/// By its name alone too, since it may be found through PATH.
std::optional<std::string> Image::read_script(const std::string& path) const {
  constexpr std::size_t most_bytes = 65'536;
  for (const BuildStep& step : stages_.back().steps) {
    if (step.type != BuildStep::Type::add || step.from_stage) {
      continue;
    }
    const std::string folder = resolve_path("/", step.to);
    const std::string_view name = base_name(path);
    const bool is_the_file = base_name(step.from) == name || base_name(step.to) == name;
    const std::string source =
        is_the_file ? step.from
                    : join_path(contains(step.from, '*') ? parent_path(step.from) : step.from,
                                path_below(folder, path).value_or(name));
    if (is_regular_file(tree_, source)) {
      return read_start(tree_, source, most_bytes);
    }
  }
  return std::nullopt;
}

}  // namespace cronlint
