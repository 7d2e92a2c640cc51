#include "rules/analysis/environment.hpp"

#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "rules/analysis/assignment.hpp"

namespace cronlint {
namespace {

const shell::Shell& find_sh(const Dialect& dialect, const Host* host) {
  if (host != nullptr && host->job_shell() != nullptr) {
    return *host->job_shell();
  }
  const shell::Shell& usual = *dialect.command.sh;
  const shell::Shell& linked =
      host == nullptr ? usual : shell::find_shell(host->resolve("/bin/sh"), usual);
  if (&linked == &shell::bash_shell) {
    return shell::bash_as_sh;
  }
  return linked.is_bourne ? linked : usual;
}

std::size_t hash_assignment(std::string_view name, std::string_view value) {
  const std::hash<std::string_view> hash;
  return hash(name) * (2 * hash(value) + 1);
}

}  // namespace

Environment::Environment(std::string_view text, const Dialect& dialect, const Host* host)
    : text_(text), dialect_(dialect), sh_(find_sh(dialect, host)) {
  if (dialect.variables.last_value_wins) {
    EntryReader reader(text, dialect, Kind::user, true);
    for (Entry entry; reader.read(entry);) {
      if (entry.type == Entry::Type::variable) {
        set(entry);
      }
    }
  }
}

void Environment::assign(const Entry& assignment) {
  if (!dialect_.variables.last_value_wins && is_loaded(text_, assignment, dialect_)) {
    set(assignment);
  }
}

void Environment::set(const Entry& assignment) {
  const std::string_view name = assignment.variable.name.of(text_);
  const std::string_view value = assignment.variable.value.of(text_);
  const auto [slot, is_new] = values_.try_emplace(name);
  fingerprint_ += hash_assignment(name, value) - (is_new ? 0 : hash_assignment(name, slot->second));
  slot->second = value;
  if (values_.size() > most_remembered && !is_one_of(name, {"HOME", "PATH", "SHELL"})) {
    values_.erase(slot);
  }
  if (name == "SHELL") {
    shell_ = &shell::find_shell(value.substr(0, value.find_first_of(" \t")), sh_);
  } else if (name == "CRON_TZ" && dialect_.variables.reads_cron_tz) {
    zone_ = value;
  }
}

std::optional<std::string_view> Environment::find(std::string_view name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? std::nullopt : std::optional{found->second};
}

}  // namespace cronlint
