#include "core/text/edits.hpp"

#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"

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

Fix rewrite(Span span, std::string text) {
  std::string title = "write " + quote(trim(text));
  return replacement(std::move(title), Safety::unsafe, span, std::move(text));
}

Fix insertion(std::string title, std::size_t offset, std::string text) {
  return replacement(std::move(title), Safety::unsafe, {offset, offset}, std::move(text));
}

Fix quoting(std::string title, Span span) {
  return {std::move(title),
          Safety::unsafe,
          {{{span.begin, span.begin}, "\""}, {{span.end, span.end}, "\""}}};
}

}  // namespace cronlint
