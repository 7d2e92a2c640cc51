#include "core/text/ascii.hpp"

#include <cstdint>
#include <cstring>

namespace cronlint {

bool is_all_ascii(std::string_view text) {
  std::uint64_t seen = 0;
  for (std::uint64_t word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
    std::memcpy(&word, text.data(), sizeof word);
    seen |= word;
  }
  return (seen & 0x8080808080808080) == 0 && std::ranges::all_of(text, is_ascii);
}

std::string lower_case(std::string_view text) {
  std::string lowered(text);
  std::ranges::transform(lowered, lowered.begin(), to_lower);
  return lowered;
}

std::string with_backslashes(std::string_view text, bool (*is_special)(char)) {
  std::string escaped;
  for (const char byte : text) {
    (escaped += is_special(byte) ? "\\" : "") += byte;
  }
  return escaped;
}

std::vector<Span> leading_words(std::string_view text, std::size_t count) {
  std::vector<Span> words(count);
  std::size_t end = 0;
  for (Span& word : words) {
    word.begin = skip(text, end, is_blank);
    word.end = end = skip(text, word.begin, [](char byte) { return !is_blank(byte); });
  }
  return words;
}

Span trim(std::string_view text, Span span) {
  while (!span.empty() && is_blank(text[span.begin])) {
    ++span.begin;
  }
  while (!span.empty() && is_blank(text[span.end - 1])) {
    --span.end;
  }
  return span;
}

std::string_view trim(std::string_view text) {
  return trim(text, {0, text.size()}).of(text);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t begin = 0; begin <= text.size();) {
    const std::size_t end = std::min(text.find(separator, begin), text.size());
    parts.push_back(text.substr(begin, end - begin));
    begin = end + 1;
  }
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string joined;
  for (const std::string& part : parts) {
    if (&part != parts.data()) {
      joined += separator;
    }
    joined += part;
  }
  return joined;
}

}  // namespace cronlint
