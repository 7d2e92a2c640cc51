#include "core/crontab/placeholders.hpp"

#include <algorithm>
#include <array>

#include "core/crontab/template_evidence.hpp"
#include "core/text/ascii.hpp"
#include "core/text/lines.hpp"

namespace cronlint {
namespace {

void fill(std::string& text, Span span, char byte) {
  text.replace(span.begin, span.size(), span.size(), byte);
}

/// Statements around a line's text just vanish. Those within it choose between texts, so all
/// between them is unknown.
void resolve_statements(MaskedTemplate& masked, Span line, std::vector<Span>& statements) {
  if (statements.empty()) {
    return;
  }
  const Span all{statements.front().begin, statements.back().end};
  const Span content = trim(masked.text, line);
  if (std::ranges::any_of(statements, [&](Span each) { return content.contains(each.begin); })) {
    fill(masked.text, all, opaque_byte);
  }
  masked.statements.push_back(static_cast<std::uint32_t>(all.begin));
  if (statements.size() > 1) {
    masked.statements.push_back(static_cast<std::uint32_t>(statements.back().begin));
  }
  statements.clear();
}

/// In a file that is named as a template, `RANDOM * * * *` has a minute that a program fills in.
void mask_named_times(std::string& text) {
  const LineSplitter lines(text);
  for (std::size_t offset = 0; offset < text.size();) {
    const TextLine line = lines.line_from(offset);
    offset = line.ending.end;
    const std::string_view content = line.content.of(text);
    if (!contains(content, " *") || trim(content).starts_with('#')) {
      continue;
    }
    for (const Span word : leading_words(content, 2)) {
      if (word.size() > 3 && consists_of(word.of(content), is_upper)) {
        fill(text, {line.content.begin + word.begin, line.content.begin + word.end}, opaque_byte);
      }
    }
  }
}

}  // namespace

MaskedTemplate mask_placeholders(std::string_view text, std::string_view path) {
  const TemplateSyntax syntax = detect_template(text, path);
  if (!syntax.is_template) {
    return {};
  }
  MaskedTemplate masked{std::string(text)};
  const LineSplitter lines(text);
  // A tag that spans lines makes one of them.
  TextLine line = lines.line_from(0);
  std::vector<Span> statements;
  for (TagFinder finder(text, syntax); const auto tag = finder.next();) {
    if (tag->form == Tag::Form::dollar && !syntax.has_dollar_tags) {
      continue;
    }
    while (line.ending.end <= tag->span.begin) {
      resolve_statements(masked, line.content, statements);
      line = lines.line_from(line.ending.end);
    }
    if (tag->span.end > line.content.end) {
      const TextLine last = lines.line_from(tag->span.end);
      line = {{line.content.begin, last.content.end}, last.ending};
    }
    fill(masked.text, tag->span, tag->prints ? opaque_byte : ' ');
    if (!tag->prints) {
      statements.push_back(tag->span);
    }
  }
  resolve_statements(masked, line.content, statements);
  if (syntax.is_declared) {
    mask_named_times(masked.text);
  }
  return masked;
}

bool is_placeholder_word(std::string_view word) {
  word = word.substr(std::min(word.find_first_not_of("*/"), word.size()));
  struct Enclosure {
    std::string_view open;
    std::string_view close;
  };
  static constexpr std::array<Enclosure, 6> forms{
      {{"__", "__"}, {"<", ">"}, {"%{", "}"}, {"{", "}"}, {"%", "%"}, {"[[", "]]"}}};
  const auto in_name = [](char byte) { return is_identifier(byte) || byte == '-' || byte == '.'; };
  const auto encloses = [&](const Enclosure& form) {
    const std::size_t both = form.open.size() + form.close.size();
    return word.size() > both && word.starts_with(form.open) && word.ends_with(form.close) &&
           consists_of(word.substr(form.open.size(), word.size() - both), in_name);
  };
  return std::ranges::any_of(forms, encloses) ||
         (contains(word, '_') &&
          consists_of(word, [](char byte) { return is_upper(byte) || byte == '_'; }));
}

bool has_shell_variable(std::string_view word) {
  const std::size_t dollar = word.find('$');
  const char next = dollar == std::string_view::npos ? ' ' : byte_at(word, dollar + 1);
  return is_letter(next) || next == '_' || next == '{';
}

}  // namespace cronlint
