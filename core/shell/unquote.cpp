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

std::optional<std::string> for_here_document(std::string_view text) {
  std::string escaped;
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    const bool would_escape = text[offset] == '\\' && contains("\\$`\n", byte_at(text, offset + 1));
    if (would_escape || contains("$`", text[offset])) {
      escaped += '\\';
    }
    escaped += text[offset];
  }
  return escaped;
}

Quoting quoting_within(Enclosure enclosure) {
  if (enclosure == Enclosure::nothing) {
    return for_no_quotes;
  }
  return enclosure == Enclosure::double_quotes ? for_double_quotes : for_here_document;
}

bool is_escaped_within(Enclosure enclosure, char byte) {
  if (enclosure == Enclosure::nothing || byte == '\n') {
    return true;
  }
  return contains(special_in_double_quotes, byte) &&
         (byte != '"' || enclosure == Enclosure::double_quotes);
}

}  // namespace

void for_each_part(std::string_view line, const Script& script, Span word, Enclosure enclosure,
                   const std::function<void(const WordPart&)>& take) {
  using Type = WordPart::Type;
  line = line.substr(0, word.end);
  Enclosure inside = enclosure;
  for (std::size_t offset = word.begin, end = 0; offset < word.end; offset = end) {
    const char byte = line[offset];
    const bool is_quoted = inside != Enclosure::nothing;
    const auto expansion = std::ranges::lower_bound(script.expansions, offset, {}, &Span::begin);
    end = offset + 1;
    if (byte == '"' && inside != Enclosure::here_document) {
      inside = inside == enclosure ? Enclosure::double_quotes : enclosure;
    } else if (byte == '\'' && !is_quoted) {
      end = std::min(line.find('\'', end), word.end);
      take({Type::text, {offset + 1, end++}, true, for_single_quotes});
    } else if (expansion != script.expansions.end() && expansion->begin == offset) {
      end = std::clamp(expansion->end, end, word.end);
      take({Type::expansion, {offset, end}, is_quoted, quoting_within(inside)});
    } else if (byte == '\\' && end < word.end && is_escaped_within(inside, line[end])) {
      ++end;
      take({Type::escape, {offset, end}, true, quoting_within(inside)});
    } else {
      end = skip(line, end, [](char next) { return !contains("\"'\\$`<>", next); });
      take({Type::text, {offset, end}, is_quoted, quoting_within(inside)});
    }
  }
}

MappedText unquote(std::string_view line, const Script& script, Span word) {
  MappedText value;
  for_each_part(line, script, word, Enclosure::nothing, [&value, &line](const WordPart& part) {
    if (part.type == WordPart::Type::text) {
      value.copy(line, part.span, part.quoting);
    } else if (part.type == WordPart::Type::escape) {
      value.put(part.span.of(line).substr(1), part.span, part.quoting);
    } else {
      value.put(std::string(part.span.size(), opaque_byte), part.span, part.quoting);
    }
  });
  if (value.text.empty()) {
    value.put("", word, for_no_quotes);
  }
  return value;
}

}  // namespace cronlint::shell
