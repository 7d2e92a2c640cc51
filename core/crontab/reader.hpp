#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/crontab/job_layout.hpp"
#include "core/text/lines.hpp"

namespace cronlint {

struct AssignmentParts {
  /// `export` and the blanks after it.
  std::optional<Span> export_keyword;
  std::size_t equals_sign = 0;
  /// With its quotes and whatever follows them.
  Span written_value;
  /// The quote that the value begins with, or zero.
  char quote = 0;
  bool quote_is_open = false;
  /// What follows the closing quote.
  Span after_quote;
};

/// One line of a crontab, with the lines that continue it.
struct Entry {
  enum class Type : std::uint8_t { blank, comment, variable, job, placeholder, unrecognized };

  Type type = Type::blank;
  TextLine line;
  /// The line without the blanks around it.
  Span span;
  /// Each trailing backslash, with its line ending if the next line belongs to this entry.
  std::vector<Span> continuations;
  /// The reader leaves the schedule to `parse_schedule`.
  Job job;
  JobLayout job_layout;
  Variable variable;
  AssignmentParts assignment_parts;
};

/// Reads a crontab an entry at a time, so that memory does not grow with the file.
class EntryReader {
 public:
  /// In a template, `text` has its placeholders masked.
  EntryReader(std::string_view text, const Dialect& dialect, Kind kind, bool may_be_template);

  /// Overwrites `entry` with the next one. False at the end.
  bool read(Entry& entry);

 private:
  void classify(Entry& entry) const;
  void take_continuations(Entry& entry) const;
  [[nodiscard]] bool continues_entry(const TextLine& line) const;
  bool read_variable(Entry& entry) const;
  void read_user_and_command(Entry& entry) const;

  std::string_view text_;
  const Dialect& dialect_;
  Kind kind_;
  bool may_be_template_;
  LineSplitter lines_;
  std::size_t offset_ = 0;
};

}  // namespace cronlint
