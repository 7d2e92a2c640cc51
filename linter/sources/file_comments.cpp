#include "linter/sources/file_comments.hpp"

#include "core/text/ascii.hpp"
#include "rules/analysis/job_comment.hpp"
#include "rules/engine/directives.hpp"

namespace cronlint {

namespace {

/// Each piece gets a copy of them.
constexpr std::size_t most_far_directives = 64;
constexpr std::size_t most_lines_above = 20;
constexpr std::size_t longest_comment = 2000;

}  // namespace

FileComments::FileComments(std::string_view text) : text_(text), lines_(text) {
  for (const Directive& directive :
       contains(text, "cronlint") ? find_directives(text) : std::deque<Directive>{}) {
    using Type = Directive::Type;
    const Span comment = trim(text, line_at(directive.key.begin));
    const bool is_near =
        directive.type == Type::disable_next_line || directive.type == Type::unknown;
    const bool is_new = far_directives_.empty() || far_directives_.back().comment != comment;
    if (!is_near && is_new && comment.size() <= longest_comment &&
        far_directives_.size() < most_far_directives) {
      far_directives_.push_back(
          {comment, directive.type == Type::disable || directive.type == Type::enable});
    }
  }
}

std::vector<Span> FileComments::above(std::size_t offset) const {
  std::vector<Span> comments;
  bool is_past_schedule = false;
  const std::size_t own = lines_.line_of(offset);
  for (std::size_t number = own - 1; number > 0 && own - number <= most_lines_above; --number) {
    const Span line = lines_.line(number);
    const Span comment = line.size() > longest_comment ? Span{} : trim(text_, line);
    const std::string_view written = comment.of(text_);
    if (!written.starts_with('#') || written.starts_with("#!")) {
      break;
    }
    const auto stated = labelled_text(text_, comment, "schedule");
    is_past_schedule = is_past_schedule || is_commented_job(written) ||
                       (stated && contains("\n'\"@{", byte_at(stated->of(text_), 0)));
    const bool is_far = std::ranges::count(far_directives_, comment, &FarDirective::comment) > 0;
    if (!is_far && (!is_past_schedule || labelled_text(text_, comment, "cronlint"))) {
      comments.insert(comments.begin(), comment);
    }
  }
  return comments;
}

std::optional<Span> FileComments::after(std::size_t offset) const {
  const Span line = line_at(offset);
  const std::size_t begin =
      skip(text_.substr(0, line.end), offset, [](char byte) { return contains(" \t]},", byte); });
  const bool is_comment =
      begin < line.end && text_[begin] == '#' && line.end - begin <= longest_comment;
  return is_comment ? std::optional{Span{begin, line.end}} : std::nullopt;
}

std::vector<Span> FileComments::directives_for(std::size_t offset) const {
  std::vector<Span> comments;
  for (const auto& [comment, holds_from_there_on] : far_directives_) {
    if (!holds_from_there_on || comment.begin < offset) {
      comments.push_back(comment);
    }
  }
  return comments;
}

bool FileComments::is_for_us(Span comment) const {
  return labelled_text(text_, comment, "cronlint") || labelled_text(text_, comment, "schedule");
}

}  // namespace cronlint
