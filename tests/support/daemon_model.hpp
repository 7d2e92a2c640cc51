#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/crontab/entry.hpp"
#include "core/schedule/timetable.hpp"

namespace cronlint::test {

struct LoadedJob {
  /// Before `%` is handled.
  std::string command;
  std::string user;
  /// Empty for `@reboot`.
  std::optional<Timetable> times;
  bool is_read_as_written = true;
  std::map<std::string, std::string> variables;
};

/// What debian, cronie, busybox or supercronic loads from a file; nothing if it refuses it.
///
/// It goes through the bytes as the daemon does, and shares only the reading of fields with
/// cronlint, which goes by what the author meant. So it can judge cronlint's fixes.
std::optional<std::vector<LoadedJob>> load_crontab(std::string_view bytes, std::string_view daemon,
                                                   Kind kind);

}  // namespace cronlint::test
