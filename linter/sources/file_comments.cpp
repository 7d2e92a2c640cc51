#include "linter/sources/file_comments.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "rules/analysis/job_comment.hpp"
#include "rules/engine/directives.hpp"

namespace cronlint {

FileComments::FileComments(std::string_view text) : text_(text), lines_(text) {
  if (!contains(text, "cronlint")) {
    return;
  }
  using Type = Directive::Type;
  std::set<std::string_view> seen;
  for (const Directive& directive : find_directives(text)) {
    if (directive.type == Type::disable_next_line || directive.type == Type::unknown) {
      continue;
    }
    const Span comment = trim(text, line_at(directive.key.begin));
    far_directives_.insert(comment.begin);
    const bool is_switch = directive.type == Type::disable || directive.type == Type::enable;
    if (is_switch && !directive.list.empty()) {
      for (const Span name : directive.values(text)) {
        switches_[name.of(text)].push_back(comment);
      }
    } else if (seen.insert(comment.of(text)).second) {
      for_whole_file_.push_back(comment);
    }
  }
}

std::vector<Span> FileComments::above(std::size_t offset) const {
  if (const std::size_t line = lines_.line_of(offset); line != last_line_) {
    above_last_line_ = find_comments_above(line);
    last_line_ = line;
  }
  return above_last_line_;
}

std::vector<Span> FileComments::find_comments_above(std::size_t line) const {
  // A comment that is further away is seldom about the job.
  constexpr std::size_t most_lines_of_prose = 20;
  std::vector<Span> comments;
  bool is_past_schedule = false;
  for (std::size_t number = line - 1; number > 0; --number) {
    const Span comment = trim(text_, lines_.line(number));
    const std::string_view written = comment.of(text_);
    if (!written.starts_with('#') || written.starts_with("#!")) {
      break;
    }
    const auto stated = labelled_text(text_, comment, "schedule");
    is_past_schedule = is_past_schedule || is_commented_job(written) ||
                       (stated && contains("\n'\"@{", byte_at(stated->of(text_), 0)));
    const bool is_about_job = !is_past_schedule && (stated || line - number <= most_lines_of_prose);
    const bool is_directive = labelled_text(text_, comment, "cronlint").has_value();
    if (!far_directives_.contains(comment.begin) && (is_about_job || is_directive)) {
      comments.push_back(comment);
    }
  }
  std::ranges::reverse(comments);
  return comments;
}

std::optional<Span> FileComments::after(std::size_t offset) const {
  const Span line = line_at(offset);
  const std::size_t begin =
      skip(text_.substr(0, line.end), offset, [](char byte) { return contains(" \t]},", byte); });
  const bool is_comment = begin < line.end && text_[begin] == '#';
  return is_comment ? std::optional{Span{begin, line.end}} : std::nullopt;
}

std::vector<Span> FileComments::directives_for(std::size_t offset) const {
  std::vector<Span> comments = for_whole_file_;
  for (const auto& [name, switches] : switches_) {
    const auto later = std::ranges::lower_bound(switches, offset, {}, &Span::begin);
    if (later != switches.begin()) {
      comments.push_back(*std::prev(later));
    }
  }
  std::ranges::sort(comments, {}, &Span::begin);
  comments.erase(std::unique(comments.begin(), comments.end()), comments.end());
  return comments;
}

bool FileComments::is_for_us(Span comment) const {
  return labelled_text(text_, comment, "cronlint") || labelled_text(text_, comment, "schedule");
}

}  // namespace cronlint
