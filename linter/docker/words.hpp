#pragma once

#include <optional>
#include <vector>

#include "core/text/ascii.hpp"
#include "core/text/offset_map.hpp"

// Finding words and taking their quotes off, without expanding variables.

namespace cronlint::docker {

constexpr bool is_spacing(char byte) {
  return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

/// Where the first line begins, which is after a byte order mark.
constexpr std::size_t first_line_offset(std::string_view text) {
  return text.starts_with("\xEF\xBB\xBF") ? 3 : 0;
}

/// The line from `offset` on, with its line feed. Docker ends no line at a lone carriage return.
Span line_with_ending(std::string_view text, std::size_t offset);
Span without_spacing(std::string_view text, Span span);

MappedText slice(const MappedText& text, Span span);
/// Adds `meaning` to `result`, as what the span `written` of `source` stands for.
void put_for(MappedText& result, std::string_view meaning, const MappedText& source, Span written,
             Quoting quoting);

/// The end of the word at `offset`: the first white space that is neither quoted nor escaped.
std::size_t quoted_word_end(std::string_view text, std::size_t offset, char escape);
/// A word without its quotes and escapes. In quotes, only the double kind knows escapes.
MappedText without_quotes(const MappedText& text, Span word, char escape);

/// Nothing unless the whole text is a JSON array of strings.
std::optional<std::vector<MappedText>> json_strings(const MappedText& text);

}  // namespace cronlint::docker
