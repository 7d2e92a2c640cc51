#pragma once

#include <optional>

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

  /// Those right above the line of an offset. Of a commented-out schedule and what is above it,
  /// only directives are left.
  [[nodiscard]] std::vector<Span> above(std::size_t offset) const;

  /// The one that follows an offset on its line, if only closing brackets stand between.
  [[nodiscard]] std::optional<Span> after(std::size_t offset) const;

  /// The directives that bear on an offset from afar, such as `disable-file`.
  [[nodiscard]] std::vector<Span> directives_for(std::size_t offset) const;

  /// Whether it is a `# cronlint:` or a `# schedule:` comment.
  [[nodiscard]] bool is_for_us(Span comment) const;

 private:
  struct FarDirective {
    Span comment;
    bool holds_from_there_on;
  };

  std::string_view text_;
  LineIndex lines_;
  std::vector<FarDirective> far_directives_;
};

}  // namespace cronlint
