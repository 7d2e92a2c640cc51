#include "linter/sources/other_uses.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "linter/sources/yaml/document.hpp"

namespace cronlint {
namespace {

/// The words of a text, in a form that quotes and a regular expression's escapes do not change:
/// `'^0 3 \* 1-5,3.*'` has the words `0`, `3`, `*`, `1-5,3` and `*`.
std::vector<std::string> comparable_words(std::string_view text) {
  constexpr std::string_view separators = " \t\r\n\"'`()[]{}<>$|;&^=.";
  std::vector<std::string> words(1);
  for (const char byte : text) {
    if (!contains(separators, byte)) {
      words.back().append(byte == '\\' ? 0 : 1, byte);
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) {
    words.pop_back();
  }
  return words;
}

/// The span, with the whole of each word that it touches.
Span widen_to_words(std::string_view text, Span span) {
  const auto is_in_word = [](char byte) { return !is_blank(byte) && byte != '\n'; };
  while (span.begin > 0 && is_in_word(text[span.begin - 1])) {
    --span.begin;
  }
  return {span.begin, skip(text, span.end, is_in_word)};
}

}  // namespace

OtherUses::OtherUses(std::string_view file, std::span<const Piece> pieces, bool is_yaml) {
  std::string rest(file);
  for (const Piece& piece : pieces) {
    for (const Span origin : piece.map.origins()) {
      rest.replace(origin.begin, origin.size(), origin.size(), ' ');
    }
  }
  for (const std::string_view line : split(rest, '\n')) {
    if (trim(line).starts_with('#')) {
      continue;
    }
    passes_schedule_on_ =
        passes_schedule_on_ || contains(line, "event.schedule") || contains(line, "./.github/");
    for (std::string& word : comparable_words(line)) {
      other_words_.insert(std::move(word));
    }
  }
  if (is_yaml) {
    anchored_ = yaml::find_anchored_spans(file);
  }
}

bool OtherUses::depend_on(const Piece& piece, Span span) const {
  const std::size_t offset = piece.map.to_origin(span).begin;
  const auto anchored = std::ranges::lower_bound(anchored_, offset, {}, &Span::end);
  if (passes_schedule_on_ || (anchored != anchored_.end() && anchored->begin <= offset)) {
    return true;
  }
  const std::string_view text = piece.excerpt->text;
  return std::ranges::any_of(comparable_words(widen_to_words(text, span).of(text)),
                             [&](const std::string& word) { return other_words_.contains(word); });
}

}  // namespace cronlint
