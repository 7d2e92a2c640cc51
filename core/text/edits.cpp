#include "core/text/edits.hpp"

namespace cronlint {

std::string apply_edits(std::string_view text, Span region, std::span<const Edit> edits) {
  std::string result;
  result.reserve(region.size());
  for (const Edit& edit : edits) {
    result += Span{region.begin, edit.span.begin}.of(text);
    result += edit.replacement;
    region.begin = edit.span.end;
  }
  return result += region.of(text);
}

}  // namespace cronlint
