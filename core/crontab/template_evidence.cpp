#include "core/crontab/template_evidence.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

struct TemplateSuffix {
  std::string_view name;
  TemplateSyntax syntax;
};

constexpr TemplateSyntax declared{.is_template = true, .is_declared = true};
constexpr TemplateSyntax mason{
    .is_template = true, .is_declared = true, .plain_tags_print = true, .has_code_lines = true};
constexpr TemplateSyntax terraform{
    .is_template = true, .is_declared = true, .has_dollar_tags = true};

constexpr auto template_suffixes = std::to_array<TemplateSuffix>({
    {"j2", declared},
    {"jinja", declared},
    {"jinja2", declared},
    {"erb", declared},
    {"epp", declared},
    {"tpl", declared},
    {"tmpl", declared},
    {"gotmpl", declared},
    {"template", declared},
    {"tt", declared},
    {"in", declared},
    {"mas", mason},
    {"tftpl", terraform},
    // These are to be copied and edited, not rendered.
    {"dist"},
    {"example"},
    {"sample"},
});

const TemplateSuffix* template_suffix_of(std::string_view path) {
  const auto* found =
      std::ranges::find(template_suffixes, path.substr(path.rfind('.') + 1), &TemplateSuffix::name);
  return found != template_suffixes.end() && contains(path, '.') ? found : nullptr;
}

/// Where a line first names a program or an option that takes a format of its own.
std::size_t first_format_word(std::string_view line) {
  std::size_t first = line.size();
  for (const std::string_view word :
       {"format", "template", " -f", "awk ", "jq ", "youtube-dl", "yt-dlp"}) {
    first = std::min(first, line.find(word));
  }
  return first;
}

/// `{{ name }}` is Jinja's wherever it stands, but `{{.Names}}` and `{{json .}}` may be Docker's.
bool is_program_format(std::string_view inside) {
  return inside.starts_with('.') || contains(inside, " .") || contains(inside, '$') ||
         is_one_of(inside, {"end", "else"});
}

bool is_delimited_evidence(std::string_view tag, bool follows_format_word) {
  const std::string_view inside = trim(Span{2, tag.size() - 2}.of(tag));
  const char first =
      byte_at(inside, skip(inside, 0, [](char byte) { return contains(" \t\r\n-+", byte); }));
  if (tag.starts_with("{{")) {
    return (is_identifier(first) || contains("\"'(.$[/#", first)) &&
           !(follows_format_word && is_program_format(inside));
  }
  // printf's "<%s>" and "{%5d}", and curl's "{%{time_total}}".
  const bool is_conversion = tag[1] == '%' && (contains("{.", tag[2]) || is_digit(tag[2]) ||
                                               (is_letter(tag[2]) && !is_identifier(tag[3])));
  return !is_conversion;
}

/// Terraform writes names in lower case, and the shell's are mostly in upper case.
bool is_dollar_evidence(std::string_view tag, std::string_view path) {
  const std::string_view inside = tag.substr(2);
  const char next = byte_at(inside, skip(inside, 0, is_identifier));
  return is_blank(inside.front()) ||
         (is_lower(inside.front()) &&
          (contains(".(", next) ||
           (next == '}' && (path.ends_with(".tpl") || path.ends_with(".tmpl")))));
}

}  // namespace

std::string_view without_template_suffix(std::string_view path) {
  return template_suffix_of(path) != nullptr ? path.substr(0, path.rfind('.')) : path;
}

TemplateSyntax detect_template(std::string_view text, std::string_view path) {
  const TemplateSuffix* suffix = template_suffix_of(path);
  TemplateSyntax syntax = suffix != nullptr ? suffix->syntax : TemplateSyntax{};
  TagFinder finder(text, syntax);
  Span line;
  std::size_t format_word = 0;
  while (const auto tag = finder.next()) {
    if (std::exchange(line, finder.line()) != finder.line()) {
      format_word = line.begin + first_format_word(line.of(text));
    }
    const std::string_view written = tag->span.of(text);
    bool is_evidence = true;
    switch (tag->form) {
      case Tag::Form::delimited:
        is_evidence = is_delimited_evidence(written, format_word < tag->span.begin);
        break;
      case Tag::Form::named:
        // "user@realm@10.0.0.1" is a login.
        is_evidence = tag->span.begin == 0 || !is_alphanumeric(text[tag->span.begin - 1]) ||
                      std::ranges::none_of(written, is_lower);
        break;
      case Tag::Form::python:
        is_evidence = format_word > tag->span.begin;
        syntax.doubles_percent |= is_evidence;
        break;
      case Tag::Form::mason_block:
        syntax.plain_tags_print = syntax.has_code_lines = true;
        break;
      case Tag::Form::code_line:
        syntax.has_code_lines = true;
        syntax.has_dollar_tags |= contains(written, "endif") || contains(written, "endfor");
        break;
      case Tag::Form::dollar:
        is_evidence = is_dollar_evidence(written, path);
        syntax.has_dollar_tags |= is_evidence;
        break;
      case Tag::Form::directive:
        syntax.has_dollar_tags = true;
        break;
      case Tag::Form::escape:
        break;
    }
    syntax.is_template |= is_evidence;
  }
  return syntax;
}

}  // namespace cronlint
