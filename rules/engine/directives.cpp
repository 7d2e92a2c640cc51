#include "rules/engine/directives.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "core/text/lines.hpp"

namespace cronlint {
namespace {

/// `text` ends where the comment does. A reason may follow the directives, after `--` or `#`.
void read_directives(std::string_view text, std::size_t offset, Span line,
                     std::deque<Directive>& directives) {
  const auto word_at = [&](std::size_t begin, char stop) {
    begin = skip(text, begin, is_blank);
    return Span{begin,
                skip(text, begin, [&](char byte) { return !is_blank(byte) && byte != stop; })};
  };
  // More keys than there are can only be noise, of which a report needs no more.
  const std::size_t most = directives.size() + directive_keys.size();
  do {
    Directive& directive =
        directives.emplace_back(Directive{.key = word_at(offset, '='), .reach = line});
    directive.type = static_cast<Directive::Type>(
        std::ranges::find(directive_keys, directive.key.of(text)) - directive_keys.begin());
    offset = skip(text, directive.key.end, is_blank);
    if (directive.type == Directive::Type::unknown || byte_at(text, offset) != '=') {
      return;
    }
    do {
      const Span value = word_at(offset + 1, ',');
      if (!value.empty()) {
        directive.list = {directive.list.empty() ? value.begin : directive.list.begin, value.end};
      }
      offset = skip(text, value.end, is_blank);
    } while (byte_at(text, offset) == ',');
  } while (directives.size() < most && offset < text.size() && text[offset] != '#' &&
           text[offset] != '-');
}

/// Most files have no directive. Going from '#' to '#' shows that without splitting their lines.
bool may_have_directive(std::string_view text) {
  for (std::size_t hash = text.find('#'); hash != std::string_view::npos;
       hash = text.find('#', hash + 1)) {
    if (labelled_text(text, {hash, text.size()}, "cronlint")) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Span> Directive::values(std::string_view text) const {
  std::vector<Span> names;
  for (std::size_t begin = list.begin, end = 0; begin < list.end; begin = end + 1) {
    end = std::min(text.substr(0, list.end).find(',', begin), list.end);
    if (const Span name = trim(text, {begin, end}); !name.empty()) {
      names.push_back(name);
    }
  }
  return names;
}

std::optional<Span> labelled_text(std::string_view text, Span comment, std::string_view label) {
  text = text.substr(0, comment.end);
  const std::size_t begin = skip(text, comment.begin + 1, is_blank);
  if (!equal_ignoring_case(text.substr(begin, label.size()), label) ||
      byte_at(text, begin + label.size()) != ':') {
    return std::nullopt;
  }
  return trim(text, {begin + label.size() + 1, comment.end});
}

std::deque<Directive> find_directives(std::string_view text) {
  std::deque<Directive> directives;
  if (!may_have_directive(text)) {
    return directives;
  }
  const LineSplitter lines(text);
  std::size_t first_waiting = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const TextLine line = lines.line_from(offset);
    offset = line.ending.end;
    const Span content = trim(text, line.content);
    if (content.empty()) {
      continue;
    }
    if (text[content.begin] != '#') {
      for (std::size_t index = first_waiting; index < directives.size(); ++index) {
        directives[index].reach.end = line.ending.end + (line.ending.empty() ? 1 : 0);
      }
      // A line that ends in a backslash is not over.
      first_waiting = text[content.end - 1] == '\\' && directives.size() - first_waiting < 8
                          ? first_waiting
                          : directives.size();
    } else if (const auto rest = labelled_text(text, content, "cronlint")) {
      read_directives(text.substr(0, content.end), rest->begin, line.content, directives);
    }
  }
  return directives;
}

}  // namespace cronlint
