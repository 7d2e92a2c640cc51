#pragma once

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

/// What the rules about an installed job's command share.
class InstalledJobRule : public CommandRule {
 public:
  void check_job(const Job& job) override {
    if (command().begins_with_user || command().has_syntax_error() ||
        layout().form == JobLayout::Form::too_few_fields || (kind() == Kind::system && !job.user)) {
      return;
    }
    account_ = host().find_user(job_user());
    if (account_ || !job.user || !host().knows_users()) {
      CommandRule::check_job(job);
    }
  }

 protected:
  [[nodiscard]] const Host& host() const { return *scan().host(); }
  /// Unset where it is not known.
  [[nodiscard]] const std::optional<Account>& account() const { return account_; }

  /// An image need not have these, nor their contents.
  static bool is_made_at_start(std::string_view path) {
    const auto holds = [&](std::string_view folder) {
      return path.starts_with(folder) && contains("/\n", byte_at(path, folder.size()));
    };
    return std::ranges::any_of(std::array{"/dev", "/proc", "/sys", "/run", "/var/run", "/var/lock"},
                               holds) ||
           is_one_of(path, {"/tmp", "/var/tmp"});
  }

  /// The absolute path that a word stands for. It has NULs where the shell fills something in, and
  /// is empty where not even its start is known.
  [[nodiscard]] std::string path_in(const shell::Call& call, Span span) const {
    std::string value = script().value(span);
    if (value.starts_with('/')) {
      return value;
    }
    const std::string home(
        has_changed_user(script()) || may_set_shell_variable(script(), call, "HOME")
            ? ""
            : variable_value("HOME").value_or(account_ ? std::string_view(account_->home) : ""));
    for (const std::string_view start : {"~/", "$HOME/", "${HOME}/"}) {
      if (word(span).starts_with(start)) {
        return home.starts_with('/') ? home + value.substr(start.size() - 1) : "";
      }
    }
    const bool is_relative = !value.empty() && value.front() != '~' && value.front() != opaque_byte;
    return is_relative && home.starts_with('/') && !may_have_changed_folder(script(), call)
               ? fmt::format("{}/{}", home, value)
               : "";
  }

 private:
  std::optional<Account> account_;
};

}  // namespace cronlint
