#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <string_view>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint {

/// One `key=value` of a `# cronlint:` comment.
struct Directive {
  enum class Type : std::uint8_t {
    disable_next_line,
    disable,
    enable,
    disable_file,
    dialect,
    kind,
    unknown
  };

  Type type = Type::unknown;
  Span key;
  /// What follows `=`.
  Span list;
  /// From the start of the comment's line; for `disable-next-line`, to the end of the next line
  /// that is no comment.
  Span reach;

  /// The comma-separated names in `list`.
  [[nodiscard]] std::vector<Span> values(std::string_view text) const;
};

/// In the order of `Directive::Type`.
inline constexpr std::array<std::string_view, 6> directive_keys{
    "disable-next-line", "disable", "enable", "disable-file", "dialect", "kind"};

/// What follows `# LABEL:` in a comment, in any case and without blanks around it.
std::optional<Span> labelled_text(std::string_view text, Span comment, std::string_view label);

/// In text order.
std::deque<Directive> find_directives(std::string_view text);

}  // namespace cronlint
