#include "linter/sources/script/printed.hpp"

#include <utility>

#include "core/limits.hpp"
#include "core/shell/unquote.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::script {

namespace {

void add_break(MappedText& text, std::string_view mark) {
  const std::size_t end = text.map.to_origin(Span{text.text.size(), text.text.size()}).end;
  text.put(mark, {end, end});
}

/// Replaces `\n`, `\t` and `\\`. Any other escape that means something leaves the text in doubt.
std::optional<MappedText> expand_backslashes(const MappedText& from) {
  MappedText expanded;
  for (std::size_t offset = 0; offset < from.text.size();) {
    const char next = from.text[offset] == '\\' ? byte_at(from.text, offset + 1) : ' ';
    if (contains("abcefruvxE0123456789", next)) {
      return std::nullopt;
    }
    const bool is_escape = contains("nt\\", next);
    const Span span{offset, is_escape
                                ? offset + 2
                                : std::min(from.text.find('\\', offset + 1), from.text.size())};
    if (is_escape) {
      expanded.put(next == 'n' ? "\n" : next == 't' ? "\t" : "\\", from.map.to_origin(span));
    } else {
      expanded.append(from, span);
    }
    offset = span.end;
  }
  return expanded;
}

std::optional<MappedText> printed_by_echo(const Script& script, std::span<const Span> words) {
  std::string options;
  for (;
       !words.empty() && is_one_of(words.front().of(script.text.text), {"-e", "-n", "-ne", "-en"});
       words = words.subspan(1)) {
    options += words.front().of(script.text.text);
  }
  MappedText line;
  for (const Span& word : words) {
    // A bare star is the names of files.
    if (word.of(script.text.text).starts_with('*')) {
      return std::nullopt;
    }
    const MappedText value = script.value(word);
    if (&word != words.data()) {
      add_break(line, " ");
    }
    line.append(value, {0, value.text.size()});
  }
  std::optional<MappedText> printed = expand_backslashes(line);
  if (!contains(options, 'e') && script.echo != Echo::expands_backslashes) {
    const bool is_certain =
        script.echo == Echo::keeps_backslashes || (printed && printed->text == line.text);
    printed = is_certain ? std::optional{std::move(line)} : std::nullopt;
  }
  if (printed && !contains(options, 'n')) {
    add_break(*printed, "\n");
  }
  return words.empty() ? std::nullopt : printed;
}

/// Knows `%s` and `%%`.
std::optional<MappedText> printed_by_printf(const Script& script, std::span<const Span> words) {
  const auto format =
      words.empty() ? std::nullopt : expand_backslashes(script.value(words.front()));
  if (!format || format->text.starts_with('-')) {
    return std::nullopt;
  }
  MappedText printed;
  std::size_t used = 1;
  for (std::size_t used_before = 0; used > used_before &&
                                    (used_before == 0 || used < words.size()) &&
                                    printed.text.size() < longest_line;) {
    used_before = used;
    for (std::size_t offset = 0; offset < format->text.size();) {
      const std::size_t percent = std::min(format->text.find('%', offset), format->text.size());
      const char conversion = byte_at(format->text, percent + 1);
      if (percent > offset) {
        printed.append(*format, {std::exchange(offset, percent), percent});
        continue;
      }
      if (conversion == '%') {
        printed.put("%", format->map.to_origin(Span{offset, offset + 2}));
      } else if (conversion != 's') {
        return std::nullopt;
      } else if (used < words.size()) {
        const MappedText value = script.value(words[used++]);
        printed.append(value, {0, value.text.size()});
      }
      offset += 2;
    }
  }
  return printed;
}

std::optional<std::string> for_here_document(std::string_view text) {
  std::string escaped;
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    const bool would_escape = text[offset] == '\\' && contains("\\$`\n", byte_at(text, offset + 1));
    (escaped += would_escape || contains("$`", text[offset]) ? "\\" : "") += text[offset];
  }
  return escaped;
}

/// Where the `$...` or the backticks at the start of a text end.
std::size_t expansion_size(std::string_view text) {
  const char next = byte_at(text, 1);
  if (text.front() == '`') {
    return std::min(text.find('`', 1), text.size() - 1) + 1;
  }
  if (!contains("({", next)) {
    return is_digit(next) || contains("@*#?!$-", next) ? 2 : skip(text, 1, is_identifier);
  }
  std::size_t size = 2;
  for (int depth = 1; size < text.size() && depth > 0; ++size) {
    depth += text[size] == next ? 1 : text[size] == (next == '(' ? ')' : '}') ? -1 : 0;
  }
  return size;
}

MappedText here_document(const Script& script, const Command& command) {
  const std::string_view text = std::string_view(script.text.text).substr(0, command.input->end);
  const Quoting quoting = command.is_input_literal ? nullptr : for_here_document;
  const std::string_view marks = command.is_input_literal ? "\r\n" : "\r\n\\$`";
  MappedText body;
  for (std::size_t offset = command.input->begin, end = 0; offset < text.size(); offset = end) {
    const char byte = text[offset];
    const char next = byte_at(text, offset + 1);
    end = offset + 1;
    if ((byte == '\t' && command.strips_tabs && text[offset - 1] == '\n') ||
        (byte == '\r' && next == '\n')) {
      end = byte == '\t' ? skip(text, offset, [](char each) { return each == '\t'; }) : end;
    } else if (!command.is_input_literal && byte == '\\' && contains("\\$`\n", next)) {
      ++end;
      body.put(next == '\n' ? "" : text.substr(offset + 1, 1), {offset, end}, quoting);
    } else if (const std::size_t size = !command.is_input_literal && contains("$`", byte)
                                            ? expansion_size(text.substr(offset))
                                            : 0;
               size > 1) {
      end = offset + size;
      body.put(std::string(size, opaque_byte), {offset, end}, quoting);
    } else {
      end = byte == '\n' ? end : std::min(text.find_first_of(marks, end), text.size());
      body.copy(text, {offset, end}, quoting);
    }
  }
  body.map = body.map.then(script.text.map);
  return body;
}

}  // namespace

MappedText Script::value(Span word) const {
  // Outside single quotes, a backslash joins lines.
  MappedText joined;
  const std::string_view written = std::string_view(text.text).substr(0, word.end);
  for (std::size_t offset = word.begin; offset < word.end;) {
    const std::size_t end =
        written[word.begin] == '\'' ? word.end : std::min(written.find("\\\n", offset), word.end);
    joined.append(text, {offset, end});
    offset = end + 2;
  }
  shell::Script syntax;
  const std::string line = ": " + joined.text;
  shell::parse(line, syntax);
  MappedText unquoted = shell::unquote(line, syntax, {2, line.size()});
  OffsetMap to_file;
  to_file.add(2, text.map.to_origin(Span{word.begin, word.begin}));
  to_file.add_from(joined.map, {0, joined.text.size()});
  unquoted.map = unquoted.map.then(to_file);
  return unquoted;
}

std::span<const Span> Script::call_of(const Command& command) const {
  std::span<const Span> words = command.words;
  const auto first = [&] { return words.empty() ? "" : words.front().of(text.text); };
  while (is_one_of(first(), {"sudo", "doas"}) || (first().starts_with('$') && words.size() > 1)) {
    words = words.subspan(1);
    while (first().starts_with('-')) {
      words = words.subspan(first() == "-u" && words.size() > 1 ? 2 : 1);
    }
  }
  return words;
}

std::string_view Script::program_of(const Command& command) const {
  const std::span<const Span> call = call_of(command);
  return call.empty() ? "" : base_name(call.front().of(text.text));
}

std::optional<MappedText> printed_by(const Script& script, const Command& command) {
  const std::string_view program = script.program_of(command);
  if (program == "echo" || program == "printf") {
    return (program == "echo" ? printed_by_echo : printed_by_printf)(
        script, script.call_of(command).subspan(1));
  }
  return command.input ? std::optional{here_document(script, command)} : std::nullopt;
}

}  // namespace cronlint::script
