#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint {

/// Where a carriage return with no line feed after it ends a line.
enum class LoneReturn : std::uint8_t { in_files_without_line_feeds, always };

struct TextLine {
  Span content;
  /// The line ending; empty on a last line that has none.
  Span ending;
};

/// Whether a quote is still open at the end of a line, unless a comment begins first.
bool ends_inside_quotes(std::string_view line);

/// Splits a text into lines as its author's editor shows them: at LF, CRLF or CR.
class LineSplitter {
 public:
  explicit LineSplitter(std::string_view text,
                        LoneReturn lone_return = LoneReturn::in_files_without_line_feeds);

  /// The line from `offset` on.
  [[nodiscard]] TextLine line_from(std::size_t offset) const;

 private:
  std::string_view text_;
  bool splits_at_return_;
};

enum class ColumnUnit : std::uint8_t { character, byte, utf16, display };

/// Lines and columns count from 1.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;

  friend bool operator==(Position, Position) = default;
};

/// Turns byte offsets into lines and columns, and back.
class LineIndex {
 public:
  explicit LineIndex(std::string_view text,
                     LoneReturn lone_return = LoneReturn::in_files_without_line_feeds);

  [[nodiscard]] std::size_t line_of(std::size_t offset) const;
  [[nodiscard]] Span line(std::size_t number) const;
  [[nodiscard]] Position position(std::size_t offset, ColumnUnit unit) const;
  /// A position past the end of its line, or of the text, stands for that end.
  [[nodiscard]] std::size_t offset(Position position, ColumnUnit unit) const;

 private:
  [[nodiscard]] std::size_t start_of(std::size_t number) const;

  std::string_view text_;
  /// A bit for each offset at which a line starts, since a list of them could be eight times the
  /// text.
  std::vector<std::uint64_t> starts_;
  /// For each word of `starts_`, how many lines start before it.
  std::vector<std::uint32_t> lines_before_;
  /// Where the last query ended, so that many along one long line cost no more than one.
  mutable struct {
    std::size_t offset = 0;
    Position position;
    ColumnUnit unit = ColumnUnit::character;
  } last_;
};

}  // namespace cronlint
