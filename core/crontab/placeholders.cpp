#include "core/crontab/placeholders.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "core/schedule/names.hpp"
#include "core/text/ascii.hpp"
#include "core/text/lines.hpp"

namespace cronlint {
namespace {

constexpr auto not_found = std::string_view::npos;

struct Delimiters {
  std::string_view open;
  std::string_view close;
  /// Whether the tag prints something.
  bool prints;
};

constexpr auto tag_delimiters = std::to_array<Delimiters>({
    {"<%=", "%>", true},
    {"<%", "%>", false},
    {"{{", "}}", true},
    {"{%", "%}", false},
    {"{#", "#}", false},
    {"[% ", "%]", true},
    {"[%-", "%]", true},
    {"!!(*", "*)!!", true},
});

struct Tag {
  Span span;
  bool prints;
};

/// Go and Template Toolkit write statements between the same delimiters as values.
bool is_statement(std::string_view inside) {
  const std::size_t begin =
      skip(inside, 0, [](char byte) { return is_blank(byte) || byte == '-'; });
  const std::string_view word = Span{begin, skip(inside, begin, is_identifier)}.of(inside);
  return inside.substr(begin).starts_with("/*") ||
         is_one_of(word, {"if", "else", "end", "range", "with", "define", "IF", "ELSE", "ELSIF",
                          "END", "FOREACH", "UNLESS"});
}

/// The length of the `@NAME@`, `@@NAME@@`, `%%NAME%%` or `%(name)s` that the text begins with, or
/// 0.
std::size_t named_tag_size(std::string_view text) {
  constexpr std::array<Delimiters, 4> forms{
      {{"@@", "@@", true}, {"@", "@", true}, {"%%", "%%", true}, {"%(", ")s", true}}};
  for (const Delimiters& form : forms) {
    if (text.starts_with(form.open) && !is_digit(byte_at(text, form.open.size()))) {
      const std::size_t end = skip(text, form.open.size(), is_identifier);
      // "@dai@ly" and "@daily@" are mistyped macros.
      const bool is_macro = form.open == "@" && (find_macro(text.substr(0, end)) != nullptr ||
                                                 is_lower(byte_at(text, end + 1)));
      if (end > form.open.size() + 1 && text.substr(end).starts_with(form.close) && !is_macro) {
        return end + form.close.size();
      }
    }
  }
  return 0;
}

std::vector<Tag> find_tags(std::string_view text) {
  static constexpr auto may_open = [] {
    std::array<bool, 256> table{};
    for (const char byte : std::string_view("<{[!@%")) {
      table[static_cast<unsigned char>(byte)] = true;
    }
    return table;
  }();
  std::vector<Tag> tags;
  // Looking again for a closer that is not there would be quadratic.
  std::array<bool, tag_delimiters.size()> never_closed{};
  const auto next_candidate = [text](std::size_t offset) {
    return static_cast<std::size_t>(
        std::find_if(text.begin() + offset, text.end(),
                     [](unsigned char byte) { return may_open[byte]; }) -
        text.begin());
  };
  for (std::size_t offset = next_candidate(0); offset < text.size();
       offset = next_candidate(offset + 1)) {
    const std::string_view rest = text.substr(offset);
    Tag tag{{offset, offset + named_tag_size(rest)}, true};
    for (std::size_t index = 0; index < tag_delimiters.size() && tag.span.empty(); ++index) {
      const auto& [open, close, prints] = tag_delimiters[index];
      const bool shell_length = open == "{#" && offset > 0 && text[offset - 1] == '$';
      if (never_closed[index] || !rest.starts_with(open) || shell_length) {
        continue;
      }
      const std::size_t closer = rest.find(close, open.size());
      never_closed[index] = closer == not_found;
      if (closer != not_found) {
        tag = {{offset, offset + closer + close.size()},
               prints && !is_statement(rest.substr(open.size()))};
      }
    }
    if (!tag.span.empty()) {
      tags.push_back(tag);
      offset = tag.span.end - 1;
    }
  }
  return tags;
}

void fill(std::string& text, Span span, char byte) {
  text.replace(span.begin, span.size(), span.size(), byte);
}

/// Statements around a line's text just vanish. Those within it choose between texts, so all
/// between them is unknown.
void resolve_statements(std::string& text, const std::vector<Tag>& tags) {
  const LineSplitter lines(text);
  auto tag = tags.begin();
  for (std::size_t offset = 0; tag != tags.end();) {
    const TextLine line = lines.line_from(offset);
    offset = line.ending.end;
    const Span content = trim(text, line.content);
    std::optional<Span> statements;
    bool within = false;
    for (; tag != tags.end() && tag->span.begin < offset; ++tag) {
      if (!tag->prints) {
        statements = Span{statements.value_or(tag->span).begin, tag->span.end};
        within = within || content.contains(tag->span.begin);
      }
    }
    if (statements && within) {
      fill(text, *statements, opaque_byte);
    }
  }
}

}  // namespace

MaskedTemplate mask_placeholders(std::string_view text) {
  const std::vector<Tag> tags = find_tags(text);
  if (tags.empty()) {
    return {};
  }
  MaskedTemplate masked{std::string(text)};
  for (const Tag& tag : tags) {
    fill(masked.text, tag.span, tag.prints ? opaque_byte : ' ');
    if (!tag.prints) {
      masked.statements.push_back(tag.span.begin);
    }
  }
  resolve_statements(masked.text, tags);
  return masked;
}

bool is_placeholder_word(std::string_view word) {
  word = word.substr(std::min(word.find_first_not_of("*/"), word.size()));
  constexpr std::array<Delimiters, 6> forms{{{"__", "__", true},
                                             {"<", ">", true},
                                             {"%{", "}", true},
                                             {"{", "}", true},
                                             {"%", "%", true},
                                             {"[[", "]]", true}}};
  const auto in_name = [](char byte) { return is_identifier(byte) || byte == '-' || byte == '.'; };
  const auto encloses = [&](const Delimiters& form) {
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
  const char next = dollar == not_found ? ' ' : byte_at(word, dollar + 1);
  return is_letter(next) || next == '_' || next == '{';
}

}  // namespace cronlint
