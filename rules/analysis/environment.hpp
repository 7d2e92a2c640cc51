#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>

#include "core/crontab/reader.hpp"

namespace cronlint {

enum class Shell : std::uint8_t {
  /// Knows nothing beyond POSIX.
  plain,
  /// bash and its like.
  extended,
  /// Not of the Bourne family, or unknown.
  foreign,
};

/// The variables that hold for the job that a scan is at.
class Environment {
 public:
  Environment(std::string_view text, const Dialect& dialect);

  void assign(const Entry& assignment);

  [[nodiscard]] std::optional<std::string_view> find(std::string_view name) const;
  [[nodiscard]] Shell shell() const { return shell_; }
  /// CRON_TZ, where the daemon reads it.
  [[nodiscard]] std::string_view zone() const { return zone_; }
  /// Equal for equal variables, in whatever order they were set.
  [[nodiscard]] std::size_t fingerprint() const { return fingerprint_; }

 private:
  void set(const Entry& assignment);

  std::string_view text_;
  const Dialect& dialect_;
  std::unordered_map<std::string_view, std::string_view> values_;
  Shell shell_;
  std::string_view zone_;
  std::size_t fingerprint_ = 0;
};

}  // namespace cronlint
