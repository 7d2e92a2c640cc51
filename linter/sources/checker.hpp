#pragma once

#include <functional>

#include "linter/sources/source.hpp"
#include "rules/engine/fix_context.hpp"
#include "rules/engine/fixer.hpp"

namespace cronlint {

/// The entry that a scan of one job set is at.
struct FileEntry {
  const Scan& scan;
  const JobSet& job_set;

  /// Where it stands in the file.
  [[nodiscard]] Span line() const;
  /// The start of the line in the file above which a comment about it would go.
  [[nodiscard]] std::size_t comment_place() const;
};

/// Gives one file's diagnostics, fixes and jobs, to every command and to the editor.
struct Checker {
  const Source* source = &crontab_source;
  Settings settings;
  const Registry* rules = &builtin_rules();
  /// For the default dialect in `settings`.
  std::string_view reason;
  FixContext fix_context;
  Surroundings surroundings;

  /// One YAML file may have jobs of several sources. These come after `source`.
  std::vector<const Source*> further_sources;
  /// What `choose_sources` has found, kept so that the file is parsed once.
  struct ParsedText {
    std::string text;
    FoundJobSets job_sets;
  };
  std::shared_ptr<const ParsedText> parsed;

  /// For a file that is no crontab: keeps the sources that find a job in it. False if none does.
  bool choose_sources(const SourceText& file, std::span<const Source* const> candidates);
  [[nodiscard]] std::shared_ptr<const FoundJobSets> job_sets_in(const SourceText& file) const;

  /// Its spans and fixes refer to the file.
  [[nodiscard]] Result<Report, Refusal> check(const SourceText& file,
                                              const FixSink& sink = {}) const;
  [[nodiscard]] Result<Fixed, Refusal> fix(SourceText file, Safety boldest) const;
  /// Job set by job set, for as long as `take` returns true.
  void for_each_entry(const SourceText& file,
                      const std::function<bool(const FileEntry&)>& take) const;
  /// Why the file is read in the dialect that it is.
  [[nodiscard]] std::string explain_dialect(const SourceText& file) const;
};

}  // namespace cronlint
