#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

/// Moves a comment from the end of the scan's variable line to a line of its own above.
inline Fix move_comment_up(const Scan& scan, Span comment, Safety safety) {
  const Entry& entry = scan.entry;
  const std::size_t start = entry.line.content.begin;
  const std::size_t value_end = trim(scan.text, {start, comment.begin}).end;
  const std::string_view ending =
      entry.line.ending.empty() ? "\n" : entry.line.ending.of(scan.text);
  const bool leaves_bare = value_end == entry.variable_layout.equals_sign + 1;
  return {"move the comment to its own line",
          safety,
          {{{start, start}, fmt::format("{}{}", comment.of(scan.source.text), ending)},
           {{value_end, comment.end}, leaves_bare ? "\"\"" : ""}}};
}

}  // namespace cronlint
