#include "linter/lsp/typing.hpp"

#include "core/text/word_list.hpp"

namespace cronlint::lsp {

namespace {

/// These are about what the line still lacks, or the job that has yet to follow it.
constexpr WordList about_the_end =
    "missing-command missing-final-newline shell-syntax line-continuation invalid-assignment "
    "ignored-variable";

/// These are so only for the word at the cursor: `9-1` is on its way to `9-17`. More digits mend no
/// value that is too large.
constexpr WordList about_a_word =
    "unrecognized-line field-count invalid-syntax invalid-step invalid-nth unknown-name "
    "reversed-range redundant-item uneven-step step-exceeds-range comment-mismatch "
    "schedule-mismatch bad-directive invalid-value redirect-typo unset-variable unknown-user "
    "command-not-found missing-path not-a-command";

}  // namespace

TypedLine typed_line(std::string_view text, std::size_t cursor) {
  const std::string_view before = text.substr(0, cursor);
  return {
      {before.find_last_of("\r\n") + 1, std::min(text.find_first_of("\r\n", cursor), text.size())},
      {before.find_last_not_of(" \t=") + 1, cursor}};
}

bool only_says_unfinished(const Diagnostic& diagnostic, const TypedLine& typed) {
  const Span span = diagnostic.span;
  if (span.begin < typed.line.begin || span.begin > typed.line.end) {
    return false;
  }
  const bool is_at_cursor = span.begin <= typed.place.end && span.end >= typed.place.begin;
  return about_the_end.has(diagnostic.rule) || (is_at_cursor && about_a_word.has(diagnostic.rule));
}

}  // namespace cronlint::lsp
