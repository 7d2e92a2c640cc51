#pragma once

#include <functional>

#include "linter/evidence/evidence.hpp"
#include "linter/sources/source.hpp"
#include "rules/engine/fix_context.hpp"
#include "rules/engine/fixer.hpp"

namespace cronlint {

/// The entry that a scan of one piece is at.
struct FileEntry {
  const Scan& scan;
  const Piece& piece;

  /// Where it stands in the file.
  [[nodiscard]] Span line() const;
  /// The start of the line in the file above which a comment about it would go.
  [[nodiscard]] std::size_t comment_place() const;
};

/// The one way into a file, for every command and for the editor.
struct Checker {
  const Source* source = &crontab_source;
  Settings settings;
  const Registry* rules = &builtin_rules();
  /// It fills in what `settings` leave open.
  const Evidence* evidence = nullptr;
  bool is_dialect_configured = false;
  /// For the default dialect in `settings`.
  std::string_view reason;
  FixContext fix_context;
  Surroundings surroundings;

  /// Its spans and fixes refer to the file.
  [[nodiscard]] Result<Report, Refusal> check(const SourceText& file,
                                              const FixSink& sink = {}) const;
  [[nodiscard]] Result<Fixed, Refusal> fix(SourceText file, Safety boldest) const;
  /// Piece by piece, for as long as `take` returns true.
  void for_each_entry(const SourceText& file,
                      const std::function<bool(const FileEntry&)>& take) const;
  /// Why the file is read in the dialect that it is.
  [[nodiscard]] std::string explain_dialect(const SourceText& file) const;

  [[nodiscard]] Source source_with_surroundings() const;
  [[nodiscard]] bool is_for_macos(const SourceText& file) const;
  /// `settings`, with what the evidence adds.
  [[nodiscard]] Settings informed_settings(const SourceText& file) const;
};

}  // namespace cronlint
