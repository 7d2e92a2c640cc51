#include "linter/docker/words.hpp"

#include <charconv>

#include "core/text/utf8.hpp"
#include "linter/docker/quotings.hpp"

namespace cronlint::docker {
namespace {

/// The UTF-16 code unit of a `\uXXXX` at `offset`.
std::optional<char32_t> json_code_unit(std::string_view text, std::size_t offset) {
  const std::string_view written = text.substr(offset, 6);
  if (written.size() < 6 || !written.starts_with("\\u")) {
    return std::nullopt;
  }
  unsigned unit = 0;
  const char* end = written.data() + written.size();
  if (std::from_chars(written.data() + 2, end, unit, 16).ptr != end) {
    return std::nullopt;
  }
  return unit;
}

/// Reads the escape at `offset`, and moves past it.
std::optional<std::string> read_json_escape(std::string_view text, std::size_t& offset) {
  constexpr std::string_view letters = "\"\\/bfnrt";
  constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
  const std::size_t index = letters.find(byte_at(text, offset + 1));
  if (index != std::string_view::npos) {
    offset += 2;
    return std::string(1, meanings[index]);
  }
  const std::optional<char32_t> unit = json_code_unit(text, offset);
  if (!unit) {
    return std::nullopt;
  }
  offset += 6;
  char32_t code = *unit;
  const char32_t next = json_code_unit(text, offset).value_or(0);
  const bool is_surrogate_pair = (code & 0xFC00U) == 0xD800U && (next & 0xFC00U) == 0xDC00U;
  if (is_surrogate_pair) {
    code = 0x10000U + ((code & 0x3FFU) << 10U) + (next & 0x3FFU);
    offset += 6;
  } else if ((code & 0xF800U) == 0xD800U) {
    code = U'\uFFFD';  // half a pair
  }
  std::string character;
  append_utf8(character, code);
  return character;
}

/// Reads the string at `offset`, and moves past it.
std::optional<MappedText> read_json_string(const MappedText& source, std::size_t& offset) {
  const std::string_view text = source.text;
  const auto is_plain = [](char byte) {
    return byte == opaque_byte || !is_ascii(byte) || (byte >= ' ' && !contains("\"\\", byte));
  };
  if (byte_at(text, offset) != '"') {
    return std::nullopt;
  }
  ++offset;
  MappedText value;
  while (true) {
    const Span run{offset, skip(text, offset, is_plain)};
    value.text += run.of(text);
    value.map.add_from(source.map, run, in_json_string);
    offset = run.end;
    if (byte_at(text, offset) == '"') {
      ++offset;
      return value;
    }
    if (byte_at(text, offset) != '\\') {
      return std::nullopt;
    }
    const std::optional<std::string> meaning = read_json_escape(text, offset);
    if (!meaning) {
      return std::nullopt;
    }
    put_for(value, *meaning, source, {run.end, offset}, in_json_string);
  }
}

}  // namespace

Span line_with_ending(std::string_view text, std::size_t offset) {
  const std::size_t feed = text.find('\n', offset);
  return {offset, feed == std::string_view::npos ? text.size() : feed + 1};
}

Span without_spacing(std::string_view text, Span span) {
  span.begin = skip(text.substr(0, span.end), span.begin, is_spacing);
  while (!span.empty() && is_spacing(text[span.end - 1])) {
    --span.end;
  }
  return span;
}

MappedText slice(const MappedText& text, Span span) {
  MappedText part;
  part.append(text, span);
  return part;
}

void put_for(MappedText& result, std::string_view meaning, const MappedText& source, Span written,
             Quoting quoting) {
  result.put(meaning, source.map.to_origin(written), quoting);
}

std::size_t quoted_word_end(std::string_view text, std::size_t offset, char escape) {
  std::optional<char> quote;
  for (; offset < text.size(); ++offset) {
    const char byte = text[offset];
    if (byte == escape && quote != '\'') {
      ++offset;
    } else if (byte == quote) {
      quote.reset();
    } else if (!quote && is_quote(byte)) {
      quote = byte;
    } else if (!quote && is_spacing(byte)) {
      return offset;
    }
  }
  return text.size();
}

MappedText without_quotes(const MappedText& text, Span word, char escape) {
  MappedText result;
  std::optional<char> quote;
  std::size_t run_begin = word.begin;
  for (std::size_t offset = word.begin; offset < word.end; ++offset) {
    const char byte = text.text[offset];
    const bool escapes = byte == escape && quote != '\'';
    const bool opens_quote = !quote && is_quote(byte);
    if (!escapes && !opens_quote && byte != quote) {
      continue;
    }
    if (offset > run_begin) {
      result.append(text, {run_begin, offset});
    }
    if (opens_quote) {
      quote = byte;
    } else if (!escapes) {
      quote.reset();
    } else if (offset + 1 < word.end) {
      put_for(result, text.text.substr(offset + 1, 1), text, {offset, offset + 2},
              refuse_every_edit);
      ++offset;
    }
    run_begin = offset + 1;
  }
  result.append(text, {run_begin, word.end});
  return result;
}

std::optional<std::vector<MappedText>> json_strings(const MappedText& text) {
  std::size_t offset = 0;
  const auto accept = [&](char punctuation) {
    offset = skip(text.text, offset, is_spacing);
    if (byte_at(text.text, offset) != punctuation) {
      return false;
    }
    offset = skip(text.text, offset + 1, is_spacing);
    return true;
  };
  if (!accept('[')) {
    return std::nullopt;
  }
  std::vector<MappedText> strings;
  while (!accept(']')) {
    if (!strings.empty() && !accept(',')) {
      return std::nullopt;
    }
    std::optional<MappedText> value = read_json_string(text, offset);
    if (!value) {
      return std::nullopt;
    }
    strings.push_back(std::move(*value));
  }
  if (offset < text.text.size()) {
    return std::nullopt;
  }
  return strings;
}

}  // namespace cronlint::docker
