#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tests/support/fix_safety.hpp"
#include "tests/support/quoting.hpp"

namespace cronlint::test {

/// A line of a `JobFile`: `prefix`, then `value` in its quotes, then `suffix`.
struct JobFileLine {
  std::string prefix;
  /// A schedule, or a part of a crontab. It is all that a fix may change.
  std::optional<std::string> value;
  Quoting quoting = Quoting::verbatim;
  std::string suffix;
  /// What follows the value in the crontab: a blank after a field, a newline after a command.
  char separator = '\n';
  /// A part of the value that the file searches for elsewhere, so that it must stay.
  std::string searched_part;
  /// Something else in the file depends on the whole value, so that none of it may change.
  bool is_depended_on = false;
};

/// A workflow, manifest, playbook, Dockerfile or script of which the test knows what it installs.
struct JobFile {
  std::string name;
  std::vector<JobFileLine> lines;
  /// "github" or "kubernetes", if each value is a schedule. Else the values make up a crontab.
  std::string service;
  /// Of that crontab, by where the file puts it.
  Kind kind = Kind::user;

  [[nodiscard]] std::string text() const;
};

/// Finds harm if `fixed` differs from the file outside its values, or in text that something
/// depends on, or if it installs jobs that the model of the daemons finds harmed.
Harm find_file_harm(const JobFile& file, std::string_view fixed);

}  // namespace cronlint::test
