#pragma once

#include <map>

#include "core/crontab/entry.hpp"
#include "linter/sources/script/printed.hpp"

namespace cronlint::script {

/// A crontab that a script writes to.
struct CronFile {
  /// Tells it from the others.
  std::string identity;
  /// Unset where it is installed both ways.
  std::optional<Kind> kind;
  /// Empty where `crontab` chooses it.
  std::string path;
  /// Of the path, in the script's file.
  Span origin;
  std::string owner;
  /// Where the script opens it anew. Unset where lines are added to what it has.
  std::optional<std::size_t> emptied_at;
};

/// Follows the output of commands to where cron will find it.
class Destinations {
 public:
  /// The scripts share their files, as a Dockerfile's instructions do.
  explicit Destinations(std::span<const Script> scripts);

  /// Of what the command at an index prints, or passes on from its here-document.
  [[nodiscard]] std::optional<CronFile> of_output(const Script& script, std::size_t index) const;

 private:
  void note_variable(const Script& script, const Command& command);
  void note_installation(const Script& script, const Command& command);
  [[nodiscard]] std::optional<CronFile> of_file(const Script& script, Span word,
                                                bool appends) const;
  [[nodiscard]] std::string name_of(const Script& script, Span word) const;

  /// Those that are set once, by name. Empty for the others.
  std::map<std::string, std::string, std::less<>> variables_;
  /// Scratch files that go to `crontab` or into a cron folder, by `name_of`.
  std::map<std::string, CronFile> installed_;
};

}  // namespace cronlint::script
