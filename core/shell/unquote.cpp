#include "core/shell/unquote.hpp"

#include <algorithm>

namespace cronlint::shell {
namespace {

constexpr std::string_view special_in_double_quotes = "\"\\$`";

std::optional<std::string> for_no_quotes(std::string_view text) {
  return with_backslashes(
      text, [](char byte) { return !is_identifier(byte) && !contains("/.,:=+-%@", byte); });
}

std::optional<std::string> for_double_quotes(std::string_view text) {
  return with_backslashes(text, [](char byte) { return contains(special_in_double_quotes, byte); });
}

std::optional<std::string> for_single_quotes(std::string_view text) {
  return contains(text, '\'') ? std::nullopt : std::optional{std::string(text)};
}

}  // namespace

MappedText unquote(std::string_view line, const Script& script, Span word) {
  line = line.substr(0, word.end);
  MappedText value;
  Quoting quoting = for_no_quotes;
  for (std::size_t offset = word.begin, end = 0; offset < word.end; offset = end) {
    const char byte = line[offset];
    const bool is_bare = quoting == for_no_quotes;
    const auto expansion = std::ranges::lower_bound(script.expansions, offset, {}, &Span::begin);
    end = offset + 1;
    if (byte == '"') {
      quoting = is_bare ? for_double_quotes : for_no_quotes;
    } else if (byte == '\'' && is_bare) {
      end = std::min(line.find('\'', end), word.end);
      value.copy(line, {offset + 1, end++}, for_single_quotes);
    } else if (expansion != script.expansions.end() && expansion->begin == offset) {
      end = std::clamp(expansion->end, end, word.end);
      value.put(std::string(end - offset, opaque_byte), {offset, end}, quoting);
    } else if (byte == '\\' && end < word.end &&
               (is_bare || contains(special_in_double_quotes, line[end]))) {
      ++end;
      value.put(line.substr(offset + 1, 1), {offset, end}, quoting);
    } else {
      end = skip(line, end, [](char next) { return !contains("\"'\\$`<>", next); });
      value.copy(line, {offset, end}, quoting);
    }
  }
  if (value.text.empty()) {
    value.put("", word, for_no_quotes);
  }
  return value;
}

}  // namespace cronlint::shell
