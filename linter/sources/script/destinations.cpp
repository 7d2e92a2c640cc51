#include "linter/sources/script/destinations.hpp"

#include "core/shell/unquote.hpp"
#include "core/text/ascii.hpp"
#include "linter/host/cron_locations.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint::script {

namespace {

/// What `crontab` is told: whose, and from which file.
struct CrontabCall {
  std::string owner;
  std::optional<Span> file;
  bool installs = true;
};

CrontabCall read_crontab_call(const Script& script, const Command& command) {
  CrontabCall call;
  const std::span<const Span> words = script.call_of(command);
  for (std::size_t index = 1; index < words.size(); ++index) {
    const std::string_view word = words[index].of(script.text.text);
    if (word == "-u" && index + 1 < words.size()) {
      call.owner = script.value(words[++index]).text;
    } else if (!word.starts_with('-')) {
      call.file = words[index];
    } else {
      call.installs = call.installs && word == "-";
    }
  }
  return call;
}

CronFile users_crontab(const std::string& owner) {
  return {.identity = "crontab " + owner, .kind = Kind::user, .owner = owner};
}

/// The path may be below the root of some image.
std::optional<CronFile> cron_file_at(std::string path, Span origin) {
  path.erase(0, path.starts_with(opaque_byte) || path.starts_with('$') ? path.find('/') : 0);
  const auto place = place_of(path);
  if (!place || place == Place::periodic || path.ends_with('/')) {
    return std::nullopt;
  }
  const bool is_spool = place == Place::spool;
  return CronFile{path, is_spool ? Kind::user : Kind::system, path, origin,
                  is_spool ? std::string(base_name(path)) : ""};
}

std::optional<Span> last_operand(const Script& script, const Command& command) {
  const std::span<const Span> words = script.call_of(command);
  return words.size() > 1 && !words.back().of(script.text.text).starts_with('-')
             ? std::optional{words.back()}
             : std::nullopt;
}

}  // namespace

Destinations::Destinations(std::span<const Script> scripts) {
  for (const auto note : {&Destinations::note_variable, &Destinations::note_installation}) {
    for (const Script& script : scripts) {
      for (const Command& command : script.commands) {
        (this->*note)(script, command);
      }
    }
  }
}

void Destinations::note_variable(const Script& script, const Command& command) {
  const std::string_view word =
      command.words.empty() ? "" : command.words.back().of(script.text.text);
  const bool is_alone = command.words.size() == 1 ||
                        (command.words.size() == 2 &&
                         is_one_of(script.program_of(command), {"local", "readonly", "export"}));
  if (is_alone && shell::is_assignment(word)) {
    const std::size_t equals = word.find('=');
    const std::string_view value = shell::without_quotes(word.substr(equals + 1));
    const auto [known, is_new] = variables_.try_emplace(
        std::string(word.substr(0, equals)), value.starts_with('/') ? value.substr(0, 500) : "");
    known->second = is_new ? known->second : "";
  }
}

void Destinations::note_installation(const Script& script, const Command& command) {
  const std::string_view program = script.program_of(command);
  const std::span<const Span> words = script.call_of(command);
  if (program == "crontab") {
    if (const CrontabCall call = read_crontab_call(script, command); call.installs && call.file) {
      installed_[name_of(script, *call.file)] = users_crontab(call.owner);
    }
  } else if (is_one_of(program, {"mv", "cp", "install"}) && words.size() >= 3) {
    const std::string from = name_of(script, words[words.size() - 2]);
    const std::string to = name_of(script, words.back());
    const Span origin = script.text.map.to_origin(words.back());
    const bool is_folder = to.ends_with('/') || place_of(to + "/file");
    if (const auto file = cron_file_at(is_folder ? join_path(to, base_name(from)) : to, origin)) {
      installed_[from] = *file;
    }
  }
}

/// As it is written, without quotes or braces, and with a variable of one known value filled in.
std::string Destinations::name_of(const Script& script, Span word) const {
  std::string name(word.of(script.text.text));
  std::erase_if(name, [](char byte) { return contains("\"'{}", byte); });
  const auto variable =
      name.starts_with('$') ? variables_.find(std::string_view(name).substr(1)) : variables_.end();
  if (variable != variables_.end() && !variable->second.empty()) {
    name = variable->second;
    std::erase_if(name, [](char byte) { return contains("\"'{}", byte); });
  }
  return name;
}

std::optional<CronFile> Destinations::of_file(const Script& script, Span word, bool appends) const {
  const std::string name = name_of(script, word);
  auto file = cron_file_at(name, script.text.map.to_origin(word));
  const auto installed = installed_.find(name);
  if (installed != installed_.end() && !file) {
    file = installed->second;
    file->identity = name;
  } else if (installed != installed_.end() && installed->second.kind != file->kind) {
    file->kind.reset();
  }
  if (file && !appends) {
    file->emptied_at = script.text.map.to_origin(word).begin;
  }
  return file;
}

std::optional<CronFile> Destinations::of_output(const Script& script, std::size_t index) const {
  constexpr int most_steps = 12;
  for (int steps = 0; steps < most_steps && index < script.commands.size(); ++steps) {
    const Command& command = script.commands[index];
    const std::string_view program = script.program_of(command);
    const auto operand = last_operand(script, command);
    if (program == "crontab") {
      const CrontabCall call = read_crontab_call(script, command);
      return call.installs && !call.file ? std::optional{users_crontab(call.owner)} : std::nullopt;
    }
    if (program == "tee" && operand) {
      return of_file(script, *operand, script.call_of(command).size() > 2);
    }
    const bool prints = steps == 0 && is_one_of(program, {"echo", "printf"});
    if (!prints && !command.words.empty() &&
        (operand || !is_one_of(program, {"cat", "sort", "uniq"}))) {
      return std::nullopt;
    }
    if (command.output) {
      return of_file(script, *command.output, command.appends);
    }
    index = command.is_piped ? index + 1 : command.group_end.value_or(script.commands.size());
  }
  return std::nullopt;
}

}  // namespace cronlint::script
