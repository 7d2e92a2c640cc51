#include "linter/lsp/comment_places.hpp"

#include <algorithm>

#include "core/crontab/template_tags.hpp"
#include "core/text/ascii.hpp"
#include "core/text/lines.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::lsp {
namespace {

/// The line is in lower case and has no blanks.
bool must_stay_on_top(std::string_view line) {
  constexpr WordList beginnings =
      "#! #syntax= #escape= #check= #jinja2: #cloud- ##template: #-*- #compdef";
  return std::ranges::any_of(beginnings.all(),
                             [&](std::string_view each) { return line.starts_with(each); });
}

/// A tag such as `{{- if }}` removes the line break above it, which would pull the text after the
/// tag into the comment.
bool begins_with_trimming_tag(std::string_view text) {
  constexpr WordList openers = "{{- {%- {#- [%- {{~ %{~ ${~";
  text.remove_prefix(skip(text, 0, [](char byte) { return contains(" \t\r\n", byte); }));
  return std::ranges::any_of(openers.all(),
                             [&](std::string_view each) { return text.starts_with(each); });
}

bool is_inside_tag(std::string_view text, std::size_t offset) {
  TagFinder finder(text, {});
  for (auto tag = finder.next(); tag && tag->span.begin < offset; tag = finder.next()) {
    if (offset < tag->span.end) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::size_t end_of_leading_directives(std::string_view text) {
  const LineSplitter lines(text);
  std::size_t offset = 0;
  while (offset < text.size()) {
    const TextLine line = lines.line_from(offset);
    std::string plain = lower_case(line.content.of(text));
    std::erase_if(plain, is_blank);
    if (!must_stay_on_top(plain)) {
      break;
    }
    offset = line.ending.end;
  }
  return offset;
}

bool can_take_comment(std::string_view text, std::size_t offset) {
  const std::string_view above = text.substr(0, offset);
  const bool begins_line = above.empty() || contains("\r\n", above.back());
  const bool is_continued = above.ends_with("\\\n") || above.ends_with("\\\r\n");
  return begins_line && !is_continued && offset >= end_of_leading_directives(text) &&
         !begins_with_trimming_tag(text.substr(offset)) && !is_inside_tag(text, offset);
}

}  // namespace cronlint::lsp
