#include "tests/support/template_model.hpp"

#include <vector>

#include "core/crontab/placeholders.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::test {
namespace {

std::vector<std::string> tags_of(std::string_view text) {
  const TemplateSyntax syntax = detect_template(text, "");
  std::vector<std::string> tags;
  if (!syntax.is_template) {
    return tags;
  }
  for (TagFinder finder(text, syntax); const auto tag = finder.next();) {
    if (tag->form != Tag::Form::dollar || syntax.has_dollar_tags) {
      tags.emplace_back(tag->span.of(text));
    }
  }
  return tags;
}

/// The bytes that `render_template` leaves out, such as all of `{% if a %}b{% endif %}` in a job.
std::string unrendered_bytes(std::string_view text) {
  const std::string masked = mask_placeholders(text, "").text;
  std::string bytes;
  for (std::size_t offset = 0; offset < masked.size(); ++offset) {
    // The mask of a tag may be blanks, so that a blank never shows whether it is masked.
    if (masked[offset] != text[offset] && text[offset] != ' ') {
      bytes += text[offset];
    }
  }
  return bytes;
}

}  // namespace

std::string with_line_feeds(std::string_view lines) {
  std::string text;
  for (std::size_t offset = 0; offset < lines.size(); ++offset) {
    if (lines[offset] != '\r') {
      text += lines[offset];
    } else if (!lines.substr(offset).starts_with("\r\n")) {
      text += '\n';
    }
  }
  return text;
}

bool has_same_tags(std::string_view before, std::string_view after) {
  // How lines end makes no difference to a tag, so a fix may change that.
  const std::string old_text = with_line_feeds(before);
  const std::string new_text = with_line_feeds(after);
  return tags_of(old_text) == tags_of(new_text) &&
         unrendered_bytes(old_text) == unrendered_bytes(new_text);
}

std::string render_template(SourceText source) {
  const std::string masked = mask_placeholders(source.text, "").text;
  if (!masked.empty()) {
    std::string text;
    for (std::size_t offset = 0; offset < masked.size(); ++offset) {
      if (masked[offset] == source.text[offset] || masked[offset] == ' ') {
        text += masked[offset];
      } else if (offset == 0 || masked[offset - 1] != opaque_byte) {
        text += '1';
      }
    }
    source.text = text;
  }
  return encode(source);
}

}  // namespace cronlint::test
