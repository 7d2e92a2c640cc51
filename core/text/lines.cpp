#include "core/text/lines.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {
namespace {

constexpr std::size_t tab_stop = 8;

std::size_t column_after(std::size_t column, const Character& character, ColumnUnit unit) {
  switch (unit) {
    case ColumnUnit::byte:
      return column + character.size;
    case ColumnUnit::utf16:
      return column + (character.code >= 0x10000 ? 2 : 1);
    case ColumnUnit::display:
      return column + (character.code == '\t' ? tab_stop - (column - 1) % tab_stop
                                              : display_width(character.code));
    case ColumnUnit::character:
      break;
  }
  return column + 1;
}

/// A tool that adds a final line feed to a CR file leaves it a CR file. But in a file of one line,
/// a CR between quotes or before the rest of an argument is the command's own.
bool has_only_returns(std::string_view text) {
  if (text.find('\n') < text.size() - 1) {
    return false;
  }
  const std::string_view sample = text.substr(0, 4096);
  std::size_t endings = 0;
  std::size_t others = 0;
  for (std::size_t begin = 0, end = 0; (end = sample.find('\r', begin)) != std::string_view::npos;
       begin = end + 1) {
    const bool is_quoted = ends_inside_quotes(Span{begin, end}.of(sample));
    const char next = byte_at(sample, skip(sample, end + 1, is_blank));
    ++(!is_quoted && (is_digit(next) || is_upper(next) || contains("#*@\r\n", next)) ? endings
                                                                                     : others);
  }
  return endings > others || (text.size() > sample.size() && others == 0);
}

}  // namespace

bool ends_inside_quotes(std::string_view line) {
  char open = 0;
  for (std::size_t offset = 0; offset < line.size() && (open != 0 || line[offset] != '#');
       ++offset) {
    if (line[offset] == '\\' && open != '\'') {
      ++offset;
    } else if (is_quote(line[offset]) && (open == 0 || open == line[offset])) {
      open = open == 0 ? line[offset] : '\0';
    }
  }
  return open != 0;
}

LineSplitter::LineSplitter(std::string_view text, LoneReturn lone_return)
    : text_(text), splits_at_return_(lone_return == LoneReturn::always || has_only_returns(text)) {}

TextLine LineSplitter::line_from(std::size_t offset) const {
  if (splits_at_return_) {
    const std::size_t end =
        skip(text_, offset, [](char byte) { return byte != '\r' && byte != '\n'; });
    const std::size_t next = end + (text_.substr(end, 2) == "\r\n" ? 2 : 1);
    return {{offset, end}, {end, std::min(next, text_.size())}};
  }
  std::size_t end = std::min(text_.find('\n', offset), text_.size());
  const std::size_t next = std::min(end + 1, text_.size());
  while (end > offset && text_[end - 1] == '\r') {
    --end;
  }
  return {{offset, end}, {end, next}};
}

LineIndex::LineIndex(std::string_view text, LoneReturn lone_return)
    : text_(text), starts_(text.size() / 64 + 1) {
  const LineSplitter splitter(text, lone_return);
  starts_.front() = 1;
  for (Span ending = splitter.line_from(0).ending; !ending.empty();
       ending = splitter.line_from(ending.end).ending) {
    starts_[ending.end / 64] |= std::uint64_t{1} << ending.end % 64;
  }
  lines_before_.reserve(starts_.size());
  std::uint32_t count = 0;
  for (const std::uint64_t word : starts_) {
    lines_before_.push_back(
        std::exchange(count, count + static_cast<std::uint32_t>(std::popcount(word))));
  }
}

std::size_t LineIndex::line_of(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  return lines_before_[offset / 64] +
         static_cast<std::size_t>(std::popcount(starts_[offset / 64] << (63 - offset % 64)));
}

std::size_t LineIndex::start_of(std::size_t number) const {
  const auto word = static_cast<std::size_t>(std::ranges::lower_bound(lines_before_, number) -
                                             lines_before_.begin()) -
                    1;
  std::uint64_t bits = starts_[word];
  for (std::size_t line = lines_before_[word] + 1; line < number; ++line) {
    bits &= bits - 1;
  }
  return word * 64 + static_cast<std::size_t>(std::countr_zero(bits));
}

Span LineIndex::line(std::size_t number) const {
  // The end comes from the next line's start, since a search for it would cost the line's length.
  Span content{start_of(number), text_.size()};
  if (number < line_of(text_.size())) {
    content.end = start_of(number + 1);
  }
  while (!content.empty() && contains("\r\n", text_[content.end - 1])) {
    --content.end;
  }
  return content;
}

Position LineIndex::position(std::size_t offset, ColumnUnit unit) const {
  Position position{line_of(offset), 1};
  std::size_t cursor = start_of(position.line);
  if (last_.unit == unit && last_.offset > cursor && last_.offset <= offset) {
    cursor = last_.offset;
    position = last_.position;
  }
  while (cursor < std::min(offset, text_.size())) {
    const Character character = character_at(text_, cursor);
    position.column = column_after(position.column, character, unit);
    cursor += character.size;
  }
  last_ = {cursor, position, unit};
  return position;
}

std::size_t LineIndex::offset(Position position, ColumnUnit unit) const {
  if (position.line == 0 || position.line > line_of(text_.size())) {
    return text_.size();
  }
  const Span content = line(position.line);
  std::size_t cursor = content.begin;
  for (std::size_t column = 1; column < position.column && cursor < content.end;) {
    const Character character = character_at(text_, cursor);
    column = column_after(column, character, unit);
    cursor += character.size;
  }
  return cursor;
}

}  // namespace cronlint
