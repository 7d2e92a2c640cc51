#pragma once

#include "linter/sources/file_comments.hpp"
#include "linter/sources/source.hpp"

namespace cronlint {

/// Puts a job set together, line by line, from parts of a file.
class JobSetBuilder {
 public:
  /// `offset` is where in the file the job set begins.
  JobSetBuilder(const FileComments& file, const Settings& settings, std::size_t offset);

  [[nodiscard]] JobSet& job_set() { return job_set_; }
  [[nodiscard]] std::size_t size() const { return text_.text.size(); }
  [[nodiscard]] bool is_within_line() const { return size() > 0 && text_.text.back() != '\n'; }

  /// A lone schedule for a scheduler of its own. It follows next, and ends the job set.
  void begin_schedule(std::string_view dialect);

  /// Lines for the crontab of some machine. Without a kind, they tell it themselves.
  void make_lines(std::optional<Kind> kind);

  /// What is said of the crontab as a whole points at `origin`. It takes a line of its own, so that
  /// directives reach it.
  void name_crontab(Span origin);

  /// The next lines come from this place, above which a comment could go.
  void note_comment_place(std::size_t offset);

  void add_comments(const std::vector<Span>& comments);
  void add(const MappedText& part) { text_.append(part, {0, part.text.size()}); }
  /// Text that the file does not have, which no fix can change. Diagnostics point at `origin`.
  void add_implied(std::string_view text, Span origin);
  void end_line();

  /// It takes a line of its own, so that directives reach it.
  void add_fault(std::string_view rule, Span origin, std::string message,
                 Severity severity = Severity::error);

  /// In YAML, `*/5` without quotes is no schedule but an error.
  void check_bare_star(Span value);

  /// Of a file in cron.d.
  void check_file_name(std::string_view name, Span origin);

  JobSet finish();

 private:
  const FileComments& file_;
  JobSet job_set_;
  MappedText text_;
};

}  // namespace cronlint
