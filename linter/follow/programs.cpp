#include "linter/follow/programs.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/crontab/places.hpp"
#include "core/shell/programs.hpp"

namespace cronlint {
namespace {

const FollowedProgram* find_followed_program(std::string_view name) {
  static const auto by_name = [] {
    std::unordered_map<std::string_view, const FollowedProgram*> index;
    for (const auto table : {cron_programs(), file_programs(), printing_programs(),
                             shell_programs(), text_filters()}) {
      for (const FollowedProgram& program : table) {
        program.names.for_each([&](std::string_view each) { index[each] = &program; });
      }
    }
    return index;
  }();
  const auto found = by_name.find(name);
  return found == by_name.end() ? nullptr : found->second;
}

/// They change no file that they are given.
constexpr WordList reading_programs =
    "ls stat file wc diff cmp md5sum sha256sum du df logger ps pgrep id whoami hostname uname date "
    "env printenv which type getent scp rsync git less more od hexdump";

/// They run other programs, which a configuration names that cronlint does not read.
constexpr WordList supervisors =
    "runsvdir runsvdir-start my_init s6-svscan init systemd pm2 pm2-runtime honcho "
    "foreman forego monit openrc rc-service make ansible-playbook run-parts";

void mark_rewritten(const ProgramRun& run, const std::string& path) {
  auto file = run.machine().files.find(path);
  if (file) {
    file->content = run.contents().edit(run.follower.read_file(path), {.is_rewritten = true});
    file->copy.reset();
    file->access = {};
    run.machine().files.put(path, std::move(*file));
  }
}

/// An interpreter's first operand is code, which it does not change.
std::span<const ShellValue> arguments_that_may_change(const ProgramRun& run) {
  const bool interprets =
      is_one_of(shell::without_version(run.name()), {"python", "php", "node", "ruby"});
  return run.words.subspan(std::min<std::size_t>(interprets ? 2 : 1, run.words.size()));
}

}  // namespace

const Content* ProgramRun::print(ShellValue text) const {
  return contents().add({Content::Printed{std::move(text), cause, {}, follower.following.branch}});
}

ProgramArguments::ProgramArguments(const ProgramRun& run, WordList valued) {
  bool takes_options = true;
  for (std::size_t index = 1; index < run.words.size(); ++index) {
    const ShellValue& word = run.words[index];
    const std::string& text = word.text();
    if (!takes_options || !text.starts_with('-') || text == "-") {
      operands.push_back(word);
      continue;
    }
    takes_options = text != "--";
    // Where the value begins within the word, if the last option takes one.
    std::size_t value_begin = text.size();
    if (text.starts_with("--")) {
      options.push_back({text.substr(0, text.find('='))});
      value_begin = options.back().spelling.size() + 1;
    }
    for (std::size_t letter = 1; !text.starts_with("--") && letter < value_begin; ++letter) {
      options.push_back({std::string{'-', text[letter]}});
      value_begin = valued.has(options.back().spelling) ? letter + 1 : value_begin;
    }
    if (value_begin < text.size()) {
      options.back().value = word.part({value_begin, text.size()});
    } else if (valued.has(options.back().spelling) && index + 1 < run.words.size()) {
      options.back().value = run.words[++index];
    }
  }
}

bool ProgramArguments::has(WordList spellings) const {
  return std::ranges::any_of(options,
                             [&](const Option& option) { return spellings.has(option.spelling); });
}

std::vector<ShellValue> ProgramArguments::values_of(WordList spellings) const {
  std::vector<ShellValue> values;
  for (const Option& option : options) {
    if (spellings.has(option.spelling) && option.value) {
      values.push_back(*option.value);
    }
  }
  return values;
}

std::optional<ShellValue> ProgramArguments::value_of(WordList spellings) const {
  std::vector<ShellValue> values = values_of(spellings);
  return values.empty() ? std::nullopt : std::optional{std::move(values.back())};
}

bool is_followed_program(std::string_view name) {
  return find_followed_program(name) != nullptr;
}

const Content* follow_program(const ProgramRun& run) {
  const Content* unknown = run.contents().unknown();
  if (const FollowedProgram* program = find_followed_program(run.name())) {
    return program->follow(run);
  }
  if (const auto output = follow_script_program(run)) {
    return *output;
  }
  if (follow_scheduler(run) || reading_programs.has(run.name())) {
    return unknown;
  }
  return follow_unknown_program(run);
}

const Content* follow_unknown_program(const ProgramRun& run) {
  const bool may_be_script = !run.words.front().is_known() || run.name().ends_with(".sh") ||
                             contains(run.name(), "entrypoint") || supervisors.has(run.name());
  if (may_be_script) {
    run.machine().note_unseen_script();
  }
  for (const ShellValue& word : arguments_that_may_change(run)) {
    // The file may follow an option, as in "-file=/etc/jobs".
    const std::string path = run.follower.path_of(word.symbol.substr(word.symbol.find('=') + 1));
    mark_rewritten(run, path);
    if (place_of(path + "/file")) {
      for (const std::string& inside : run.machine().files.list(path)) {
        run.follower.following.spend(1);
        mark_rewritten(run, inside);
      }
    }
    if (is_one_of(base_name(word.text()), {"chmod", "chown"})) {
      run.machine().files.forget_access("/");  // As in "find -exec chmod".
    }
  }
  return run.contents().unknown();
}

}  // namespace cronlint
