#pragma once

#include <algorithm>
#include <tuple>

#include <fmt/format.h>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class CommandNotFound final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "command-not-found",
      .family = "host",
      .level = Severity::warning,
      .summary = "The program is missing, not executable, or outside cron's `PATH`.",
      .explanation =
          "Jobs do not get a login shell's `PATH`: on Debian it is `/usr/bin:/bin`, without "
          "`/usr/local/bin` or `/usr/sbin`. Nothing is reported behind a test such as `test -x` or "
          "`command -v`, or after the command has changed its own `PATH`.",
      .bad = {"0 2 * * * root backup --full\n", "/etc/cron.d/backup"},
      .good = {"0 2 * * * root /opt/backup --full\n", "/etc/cron.d/backup"},
      .scope = Scope::installed,
  };

  void check_job(const Job& job) override {
    if (command().begins_with_user || command().own().syntax.error ||
        layout().form == JobLayout::Form::too_few_fields || (kind() == Kind::system && !job.user)) {
      return;
    }
    const std::string_view user = job.user ? written(*job.user) : base_name(installation()->path);
    const auto account = host().find_user(user);
    if (job.user && !account && host().knows_users()) {
      return;
    }
    search_path_ = scan().environment.find("PATH").value_or(dialect().command.default_path);
    folder_ =
        scan().environment.find("HOME").value_or(account ? account->home : std::string_view{});
    check_script(command().own());
  }

 private:
  [[nodiscard]] const Host& host() const { return *installation()->host; }

  /// False once the rest of the line may not be reached.
  bool check_script(const JobScript& script) {
    return std::ranges::all_of(script.calls,
                               [&](const shell::Call& call) { return check_call(script, call); });
  }

  bool check_call(const JobScript& script, const shell::Call& call) {
    const auto words = script.syntax.words_of(*call.command);
    const std::string_view name = words.empty() ? "" : script.word(words.front());
    if (is_one_of(base_name(name), {"test", "[", "[[", "command", "which", "type", "hash"})) {
      return false;
    }
    const auto sets_path = [&](Span word) { return script.word(word).starts_with("PATH="); };
    if (std::ranges::any_of(script.syntax.assignments_of(*call.command), sets_path) ||
        is_one_of(name, {".", "source", "export", "eval"})) {
      search_path_ = {};
    }
    if (name == "cd" || name == "pushd") {
      folder_.clear();
    }
    if (!words.empty() && !is_builtin(name)) {
      check_program(script, words.front());
    }
    // Wrappers have their own search paths, so only an absolute path is certain.
    if (!call.wrappings.empty() && !call.words.empty() &&
        script.word(call.words.front()).starts_with('/')) {
      check_program(script, call.words.front());
    }
    const JobScript* inner = command().script_of(call);
    if (inner == nullptr) {
      return true;
    }
    // A login shell, or another user's, sets up its own surroundings.
    const bool inherits = words.size() == 3 && script.word(words[1]) == "-c";
    const std::pair outside{std::exchange(search_path_, inherits ? search_path_ : ""),
                            std::exchange(folder_, inherits ? folder_ : "")};
    const bool goes_on = check_script(*inner);
    std::tie(search_path_, folder_) = outside;
    return goes_on;
  }

  static bool is_builtin(std::string_view name) {
    return is_one_of(
        name,
        {":",     ".",    "alias", "break",    "cd",     "continue", "declare", "disown", "echo",
         "eval",  "exec", "exit",  "export",   "false",  "kill",     "let",     "popd",   "printf",
         "pushd", "pwd",  "read",  "readonly", "return", "set",      "shift",   "shopt",  "source",
         "time",  "trap", "true",  "ulimit",   "umask",  "unset",    "wait"});
  }

  [[nodiscard]] bool may_run(const std::string& program) const {
    const FileStatus status = host().status(program);
    return status.type == FileStatus::Type::hidden ||
           (status.type == FileStatus::Type::regular && (status.mode & 0111U) != 0);
  }

  [[nodiscard]] std::string_view find_in(std::string_view folders, std::string_view name) const {
    for (const std::string_view folder : split(folders, ':')) {
      if (may_run(fmt::format("{}/{}", folder, name))) {
        return folder.empty() ? "." : folder;
      }
    }
    return {};
  }

  void check_program(const JobScript& script, Span word) {
    const std::string_view name = script.word(word);
    const Span span = script.to_source(word);
    if (name.find_first_of("$`'\"\\*?[~%") != std::string_view::npos || has_placeholder(name) ||
        !is_all_ascii(name)) {
      return;
    }
    if (contains(name, '/')) {
      const std::string program =
          name.starts_with('/') ? std::string(name) : fmt::format("{}/{}", folder_, name);
      if ((name.starts_with('/') || !folder_.empty()) && !may_run(program)) {
        report(span, fmt::format("{} {}", quote(program),
                                 host().status(program).type == FileStatus::Type::missing
                                     ? "does not exist"
                                     : "is not an executable file"));
      }
    } else if (!search_path_.empty() &&
               search_path_.find_first_of("$~") == std::string_view::npos &&
               find_in(search_path_, name).empty()) {
      const std::string_view folder =
          find_in("/usr/local/bin:/usr/local/sbin:/usr/sbin:/sbin:/usr/bin:/bin:/snap/bin", name);
      report(span, fmt::format("{} is not in the job's PATH, which is {}{}", quote(name),
                               excerpt(search_path_, 120),
                               folder.empty() ? "" : fmt::format("; it is in {}", folder)));
    }
  }

  /// Each is empty where it is not known.
  std::string_view search_path_;
  std::string folder_;
};

}  // namespace cronlint
