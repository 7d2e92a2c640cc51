#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>

#include "core/crontab/reader.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

/// The variables that hold for the job that a scan is at.
class Environment {
 public:
  /// `host` is null where nothing is known of the machine.
  Environment(std::string_view text, const Dialect& dialect, const Host* host);

  void assign(const Entry& assignment);

  [[nodiscard]] std::optional<std::string_view> find(std::string_view name) const;
  /// The one that runs the job.
  [[nodiscard]] const shell::Shell& shell() const { return *shell_; }
  /// What /bin/sh is.
  [[nodiscard]] const shell::Shell& sh() const { return sh_; }
  /// CRON_TZ, where the daemon reads it.
  [[nodiscard]] std::string_view zone() const { return zone_; }
  /// Equal for equal variables, in whatever order they were set.
  [[nodiscard]] std::size_t fingerprint() const { return fingerprint_; }

 private:
  void set(const Entry& assignment);

  std::string_view text_;
  const Dialect& dialect_;
  std::unordered_map<std::string_view, std::string_view> values_;
  const shell::Shell& sh_;
  const shell::Shell* shell_ = &sh_;
  std::string_view zone_;
  std::size_t fingerprint_ = 0;
};

}  // namespace cronlint
