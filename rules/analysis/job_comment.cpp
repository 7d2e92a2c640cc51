#include "rules/analysis/job_comment.hpp"

#include <functional>

#include "core/schedule/names.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {

namespace {

constexpr int most_described_lines = 6;

/// "m h dom mon dow"
bool is_legend(std::string_view comment) {
  return std::ranges::any_of(leading_words(comment, 6), [&](Span word) {
    return WordList("dom dow mday wday").has(lower_case(word.of(comment)));
  });
}

}  // namespace

bool is_commented_job(std::string_view comment) {
  const std::string_view line =
      trim(comment.substr(skip(comment, 0, [](char byte) { return byte == '#'; })));
  const auto in_field = [](char byte) {
    return is_digit(byte) || contains("*/,-~?", byte) || byte == opaque_byte;
  };
  const auto words = leading_words(line, 3);
  return contains(line, "* *") || contains(line, "*\t*") ||
         find_macro(words.front().of(line)) != nullptr ||
         std::ranges::all_of(words,
                             [&](Span word) { return consists_of(word.of(line), in_field); });
}

Span description_in(std::string_view text, Span comments) {
  Span description;
  int count = 0;
  for (std::size_t end = comments.end; end > comments.begin && count < most_described_lines;) {
    const std::size_t begin =
        comments.begin + Span{comments.begin, end}.of(text).find_last_of("\r\n") + 1;
    const Span line = trim(text, {begin, end});
    end = std::max(begin, comments.begin + 1) - 1;
    if (line.empty()) {
      continue;
    }
    const bool is_ornament = std::ranges::none_of(line.of(text), is_alphanumeric);
    // What stands above a job or a legend is about that, or about the whole file.
    if (is_ornament ? count > 0 : is_commented_job(line.of(text)) || is_legend(line.of(text))) {
      break;
    }
    if (!is_ornament) {
      description = {line.begin, ++count == 1 ? line.end : description.end};
    }
  }
  return description;
}

bool heads_different_jobs(std::string_view text, const Entry& entry) {
  const std::size_t fields = entry.job_layout.words.size();
  const std::string_view job = entry.span.of(text);
  const std::vector<Span> schedule = leading_words(job, fields);
  for (std::size_t offset = entry.line.ending.end; offset < text.size();) {
    const std::size_t end = std::min(text.find_first_of("\r\n", offset), text.size());
    const std::string_view line = trim(Span{offset, end}.of(text));
    if (line.empty() || line.front() == '#') {
      return false;
    }
    const auto are_same = [&](Span word, Span own) { return word.of(line) == own.of(job); };
    if (!std::ranges::equal(leading_words(line, fields), schedule, are_same)) {
      return true;
    }
    offset = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
  }
  return false;
}

}  // namespace cronlint
