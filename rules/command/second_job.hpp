#pragma once

#include <algorithm>

#include "core/crontab/words.hpp"
#include "core/schedule/names.hpp"
#include "rules/analysis/job_script.hpp"

namespace cronlint {

/// The schedule of another job, where it stands among a command's words.
inline std::optional<Span> find_second_job(const JobScript& script) {
  if (script.outer != nullptr || script.text.starts_with('*') ||
      (!contains(script.text, '*') && !contains(script.text, '@'))) {
    return std::nullopt;
  }
  const std::vector<Span>& words = script.syntax.words;
  std::size_t fields = 0;
  bool has_star = false;
  for (std::size_t index = 0; index < words.size(); ++index) {
    const std::string_view word = script.word(words[index]);
    if (consists_of(word, [](char byte) { return is_digit(byte) || contains("*/,-", byte); }) &&
        (is_digit(word.front()) || word.front() == '*')) {
      ++fields;
      has_star = has_star || word == "*";
      continue;
    }
    // The first field may have run into the word before it.
    const bool follows_schedule =
        (fields >= 4 && has_star) ||
        (index > 0 && find_macro(script.word(words[index - 1])) != nullptr);
    if (follows_schedule && (is_path_like(word) || familiarity(word) != Familiarity::unknown)) {
      return Span{words[index - std::clamp<std::size_t>(fields, 1, 5)].begin, words[index - 1].end};
    }
    fields = 0;
    has_star = false;
  }
  return std::nullopt;
}

}  // namespace cronlint
