#include "linter/sources/other_uses.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "linter/yaml/document.hpp"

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

bool any_guard_depends_on(const std::set<std::string>& guards, std::string_view text, Span span) {
  const std::size_t line_begin = span.begin == 0 ? 0 : text.rfind('\n', span.begin - 1) + 1;
  const std::size_t line_end = std::min(text.find('\n', span.end), text.size());
  const std::string line = lower_case(Span{line_begin, line_end}.of(text));
  const Span words = widen_to_words(text, span);
  return std::ranges::any_of(guards, [&](const std::string& guard) {
    const bool is_plain_text =
        !contains(guard, opaque_byte) && guard.find_first_of("[\\^$*+?|({") == std::string::npos;
    if (!is_plain_text) {
      return true;
    }
    const std::size_t found = line.find(lower_case(guard));
    if (found == std::string::npos) {
      return false;
    }
    return line_begin + found < words.end && words.begin < line_begin + found + guard.size();
  });
}

OtherUses::OtherUses(std::string_view file, std::span<const JobSet> job_sets, bool is_yaml) {
  std::string rest(file);
  for (const JobSet& job_set : job_sets) {
    const Span name =
        job_set.embedding->name.empty() ? Span{} : job_set.map.to_origin(job_set.embedding->name);
    for (const Span origin : job_set.map.origins()) {
      if (origin == name) {
        continue;
      }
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

bool OtherUses::depend_on(const JobSet& job_set, Span span) const {
  const std::size_t offset = job_set.map.to_origin(span).begin;
  const auto anchored = std::ranges::lower_bound(anchored_, offset, {}, &Span::end);
  if (passes_schedule_on_ || (anchored != anchored_.end() && anchored->begin <= offset)) {
    return true;
  }
  // A variable that holds the job may be used for more than printing it.
  const auto holds_offset = [&](Span command) {
    return command.begin <= offset && offset <= command.end;
  };
  if (!job_set.printing_commands.empty() &&
      std::ranges::none_of(job_set.printing_commands, holds_offset)) {
    return true;
  }
  const std::string_view text = job_set.excerpt->text;
  return std::ranges::any_of(comparable_words(widen_to_words(text, span).of(text)),
                             [&](const std::string& word) { return other_words_.contains(word); });
}

}  // namespace cronlint
