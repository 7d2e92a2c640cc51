#pragma once

#include <array>
#include <optional>
#include <string>

#include "linter/commands/file_naming.hpp"
#include "linter/discovery/target.hpp"
#include "linter/report/reporter.hpp"
#include "linter/sources/checker.hpp"

namespace cronlint {

struct Tallies {
  std::size_t files = 0;
  /// By severity.
  std::array<std::size_t, 3> diagnostics{};
  /// By safety.
  std::array<std::size_t, 2> fixable{};
  std::size_t fixed = 0;
  /// Some diagnostics were only counted, so more may be fixable.
  bool has_omissions = false;
  /// A diagnostic is as grave as `fail-on`.
  bool has_failed = false;

  Tallies& operator+=(const Tallies& other);
};

struct FileOutcome {
  /// The file's part of the report.
  std::string report;
  /// The fixed text of standard input.
  std::optional<std::string> output;
  /// For `--diff`: the file's bytes before and after the fixes, if there are any.
  std::optional<std::pair<std::string, std::string>> patch;
  /// What the fixes did to the file, a line each.
  std::string changes;
  /// Why a file that the user has named was not checked.
  std::string notice;
  std::optional<Failure> failure;
  Tallies tallies;
};

/// What is the same for all files of a run.
struct CheckContext {
  const Options& options;
  const Reporter& reporter;
  const FileNaming& naming;
};

/// Checks one text, and fixes it if the options say so. Prints nothing.
FileOutcome check_file(const Target& target, const SourceText& source, const Checker& checker,
                       const CheckContext& context);

}  // namespace cronlint
