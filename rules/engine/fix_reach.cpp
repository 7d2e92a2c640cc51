#include "rules/engine/fix_reach.hpp"

#include <algorithm>

namespace cronlint {
namespace {

bool is_text_byte(char byte) {
  return byte != '\r' && byte != '\n';
}

bool only_changes_line_endings(std::string_view before, std::string_view after) {
  std::size_t offset = 0;
  for (const char byte : before) {
    if (!is_text_byte(byte)) {
      continue;
    }
    offset = after.find_first_not_of("\r\n", offset);
    if (offset == std::string_view::npos || after[offset] != byte) {
      return false;
    }
    ++offset;
  }
  return after.ends_with('\n') && after.find_first_not_of("\r\n", offset) == std::string_view::npos;
}

}  // namespace

FixReach reach_of(const Scan& scan, const Fix& fix) {
  if (fix.edits.empty()) {
    return fix.reencodes ? FixReach::encoding : FixReach::other;
  }
  if (fix.reencodes) {
    return FixReach::other;
  }
  const bool changes_endings = std::ranges::all_of(fix.edits, [&](const Edit& edit) {
    return only_changes_line_endings(edit.span.of(scan.source.text), edit.replacement);
  });
  if (changes_endings) {
    return FixReach::line_endings;
  }
  const Span line = scan.entry().line.content;
  const bool stays_in_entry = !line.empty() && fix.edits.front().span.begin >= line.begin &&
                              fix.edits.back().span.end <= line.end;
  return stays_in_entry ? FixReach::entry : FixReach::other;
}

}  // namespace cronlint
