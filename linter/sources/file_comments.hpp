#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "core/text/lines.hpp"

namespace cronlint {

/// The `#` comments of a file that is no crontab. Each span runs from the `#` to the end of the
/// line.
class FileComments {
 public:
  explicit FileComments(std::string_view text);

  [[nodiscard]] std::string_view text() const { return text_; }
  /// The line that an offset is on, without its ending.
  [[nodiscard]] Span line_at(std::size_t offset) const {
    return lines_.line(lines_.line_of(offset));
  }

  /// The comments right above the line of an offset. Of a commented-out schedule and what is above
  /// it, only directives are left.
  [[nodiscard]] std::vector<Span> above(std::size_t offset) const;
  /// The comment that follows an offset on its line, if only closing brackets stand between.
  [[nodiscard]] std::optional<Span> after(std::size_t offset) const;
  /// The directives that are in force at an offset, such as `disable-file` and the last `disable`
  /// or `enable` of each rule. They are in text order.
  [[nodiscard]] std::vector<Span> directives_for(std::size_t offset) const;
  /// Whether it is a `# cronlint:` or a `# schedule:` comment.
  [[nodiscard]] bool is_for_us(Span comment) const;

 private:
  [[nodiscard]] std::vector<Span> find_comments_above(std::size_t line) const;

  std::string_view text_;
  LineIndex lines_;
  /// The directives for the whole file, without repeats.
  std::vector<Span> for_whole_file_;
  /// For each rule or family, the comments that turn it on or off from there on.
  std::map<std::string_view, std::vector<Span>> switches_;
  /// Where the comments of both kinds begin.
  std::set<std::size_t> far_directives_;
  /// Many jobs may stand on one line, below one long comment.
  mutable std::size_t last_line_ = 0;
  mutable std::vector<Span> above_last_line_;
};

}  // namespace cronlint
