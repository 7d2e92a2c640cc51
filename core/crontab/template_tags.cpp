#include "core/crontab/template_tags.hpp"

#include <algorithm>

#include "core/schedule/names.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

constexpr auto not_found = std::string_view::npos;

struct Delimiters {
  std::string_view open;
  std::string_view close;
  bool prints;
  Tag::Form form = Tag::Form::delimited;
};

constexpr auto tag_delimiters = std::to_array<Delimiters>({
    {"<%=", "%>", true},
    {"<%", "%>", false},
    {"<& ", "&>", true},
    {"{{", "}}", true},
    {"{%", "%}", false},
    {"{#", "#}", false},
    {"[% ", "%]", true},
    {"[%-", "%]", true},
    {"!!(*", "*)!!", true},
    {"%{", "}", false, Tag::Form::directive},
    {"${", "}", true, Tag::Form::dollar},
});

constexpr auto may_open_tag = [] {
  std::array<bool, 256> table{};
  for (const char byte : std::string_view("<{[!@%$")) {
    table[static_cast<unsigned char>(byte)] = true;
  }
  return table;
}();

/// As `starts_with`, for texts that are not empty. The first byte spares most calls to memcmp.
bool opens_with(std::string_view text, std::string_view opener) {
  return text.front() == opener.front() && text.starts_with(opener);
}

std::string_view leading_keyword(std::string_view inside) {
  const std::size_t begin = skip(inside, 0, [](char byte) { return contains(" \t-~", byte); });
  return Span{begin, skip(inside, begin, is_identifier)}.of(inside);
}

bool is_control_word(std::string_view word) {
  return is_one_of(
      word, {"if", "else", "elif", "elsif", "unless", "for", "foreach", "end", "endif", "endfor",
             "range", "with", "define", "IF", "ELSE", "ELSIF", "END", "FOREACH", "UNLESS"});
}

bool tag_prints(const Delimiters& delimiters, std::string_view inside,
                const TemplateSyntax& syntax) {
  if (delimiters.open == "<%") {
    // No language but Mason has a use for a lone variable there.
    return syntax.plain_tags_print ||
           (trim(inside).starts_with('$') && inside.find_first_of("=|") == not_found);
  }
  // Go and Template Toolkit write statements between the same delimiters as values.
  const bool is_comment =
      inside.substr(skip(inside, 0, [](char byte) { return contains(" -", byte); }))
          .starts_with("/*");
  return delimiters.prints && !is_comment && !is_control_word(leading_keyword(inside));
}

}  // namespace

std::optional<Tag> TagFinder::next() {
  const auto is_plain = [](char byte) { return !may_open_tag[static_cast<unsigned char>(byte)]; };
  for (; (offset_ = skip(text_, offset_, is_plain)) < text_.size(); ++offset_) {
    if (text_[offset_] == '$' && byte_at(text_, offset_ + 1) != '{') {
      continue;
    }
    find_line();
    std::optional<Tag> tag = named_tag();
    tag = tag ? tag : percent_tag();
    tag = tag ? tag : mason_block();
    tag = tag ? tag : delimited_tag();
    if (tag) {
      // Unless it is the template's, "${...}" may have a tag inside.
      offset_ =
          tag->form == Tag::Form::dollar && !syntax_.has_dollar_tags ? offset_ + 1 : tag->span.end;
      return tag;
    }
  }
  return std::nullopt;
}

void TagFinder::find_line() {
  if (offset_ >= line_.end) {
    line_ = {text_.rfind('\n', offset_) + 1, std::min(text_.find('\n', offset_), text_.size())};
    indent_ = skip(text_, line_.begin, is_blank);
  }
}

std::optional<Tag> TagFinder::named_tag() const {
  static constexpr std::array<Delimiters, 4> forms{{{"@@", "@@", true, Tag::Form::named},
                                                    {"@", "@", true, Tag::Form::named},
                                                    {"%%", "%%", true, Tag::Form::named},
                                                    {"%(", ")s", true, Tag::Form::python}}};
  const std::string_view rest = text_.substr(offset_);
  for (const auto& [open, close, prints, form] : forms) {
    if (opens_with(rest, open) && !is_digit(byte_at(rest, open.size()))) {
      const std::size_t end = skip(rest, open.size(), is_identifier);
      // "@dai@ly" and "@daily@" are mistyped macros.
      const bool is_macro = open == "@" && (find_macro(rest.substr(0, end)) != nullptr ||
                                            is_lower(byte_at(rest, end + 1)));
      if (end > open.size() + 1 && rest.substr(end).starts_with(close) && !is_macro) {
        return Tag{{offset_, offset_ + end + close.size()}, form};
      }
    }
  }
  return std::nullopt;
}

std::optional<Tag> TagFinder::percent_tag() const {
  if (text_[offset_] != '%') {
    return std::nullopt;
  }
  const std::string_view rest = Span{offset_ + 1, line_.end}.of(text_);
  if (offset_ == line_.begin && !rest.starts_with('{') &&
      (syntax_.has_code_lines || is_control_word(leading_keyword(rest)) ||
       trim(rest).starts_with('}'))) {
    return Tag{{offset_, line_.end - (rest.ends_with('\r') ? 1 : 0)}, Tag::Form::code_line, false};
  }
  if (syntax_.has_dollar_tags && rest.starts_with("%{")) {
    return Tag{{offset_, offset_ + 3}, Tag::Form::escape};
  }
  // The first sign stays, as the one that is printed.
  if (syntax_.doubles_percent && rest.starts_with('%')) {
    return Tag{{offset_ + 1, offset_ + 2}, Tag::Form::escape};
  }
  return std::nullopt;
}

std::optional<Tag> TagFinder::mason_block() {
  const std::string_view rest = text_.substr(offset_);
  if (!rest.starts_with("<%") || !is_lower(byte_at(rest, 2)) ||
      byte_at(rest, skip(rest, 2, is_lower)) != '>') {
    return std::nullopt;
  }
  const std::size_t name = end_of("</%", offset_, block_end_);
  if (name == not_found) {
    return std::nullopt;
  }
  return Tag{{offset_, std::min(skip(text_, name, is_lower) + 1, text_.size())},
             Tag::Form::mason_block,
             false};
}

std::optional<Tag> TagFinder::delimited_tag() {
  static_assert(tag_delimiters.size() == std::tuple_size_v<decltype(closer_ends_)>);
  const std::string_view rest = text_.substr(offset_);
  const bool follows_dollar = offset_ > 0 && text_[offset_ - 1] == '$';
  for (std::size_t index = 0; index < tag_delimiters.size(); ++index) {
    const Delimiters& pair = tag_delimiters[index];
    // "${#a}" and curl's "%{http_code}" are no tags, and "$${a}" is Terraform's way to write the
    // shell's.
    if (!opens_with(rest, pair.open) || (follows_dollar && is_one_of(pair.open, {"{#", "${"})) ||
        (pair.open == "<& " && !syntax_.plain_tags_print) ||
        (pair.form == Tag::Form::directive && !is_control_word(leading_keyword(rest.substr(2))))) {
      continue;
    }
    const std::size_t begin = offset_ + pair.open.size();
    const std::size_t end = end_of(pair.close, begin, closer_ends_[index]);
    if (end != not_found &&
        (end <= line_.end || (pair.form != Tag::Form::dollar && may_span_lines()))) {
      // How a tag begins is enough, and the rest may be long.
      const std::string_view inside = Span{begin, end - pair.close.size()}.of(text_).substr(0, 200);
      return Tag{{offset_, end}, pair.form, tag_prints(pair, inside, syntax_)};
    }
  }
  return std::nullopt;
}

/// A tag that is wrongly taken to span lines hides them all, so that needs more than a closer.
bool TagFinder::may_span_lines() const {
  if (text_[indent_] != '#') {
    return offset_ == indent_ || syntax_.is_template;
  }
  const bool is_fold_marker = contains(text_.substr(offset_ - 1, 4), "{{{");
  return syntax_.is_declared && !is_fold_marker;
}

std::size_t TagFinder::end_of(std::string_view closer, std::size_t from, std::size_t& known) const {
  if (known < from + closer.size()) {
    const std::size_t found = text_.find(closer, from);
    known = found == not_found ? found : found + closer.size();
  }
  return known;
}

}  // namespace cronlint
