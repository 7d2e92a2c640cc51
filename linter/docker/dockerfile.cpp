#include "linter/docker/dockerfile.hpp"

#include <array>

#include "core/limits.hpp"
#include "linter/docker/words.hpp"

namespace cronlint::docker {
namespace {

constexpr std::size_t most_dockerfile_instructions = 100'000;

/// The escape character that the parser directives choose. They end at the first other line.
char escape_of_directives(std::string_view text) {
  for (std::size_t offset = first_line_offset(text); offset < text.size();) {
    const Span whole = line_with_ending(text, offset);
    offset = whole.end;
    const std::string_view line = without_spacing(text, whole).of(text);
    const std::size_t equals = line.find('=');
    if (!line.starts_with('#') || equals == std::string_view::npos) {
      break;
    }
    const std::string name = lower_case(trim(Span{1, equals}.of(line)));
    const std::string_view value = trim(line.substr(equals + 1));
    if (name == "escape" && value == "`") {
      return '`';
    }
    if (value.empty() || !is_one_of(name, {"syntax", "check"})) {
      break;
    }
  }
  return '\\';
}

Span without_line_ending(std::string_view text, Span line) {
  while (!line.empty() && contains("\r\n", text[line.end - 1])) {
    --line.end;
  }
  return line;
}

/// Where the escape character that continues a line stands. A doubled one continues nothing.
std::optional<std::size_t> continuation_in(std::string_view line, char escape) {
  const std::size_t last = line.find_last_not_of(" \t");
  if (last == std::string_view::npos || line[last] != escape) {
    return std::nullopt;
  }
  if (last > 0 && line[last - 1] == escape) {
    return std::nullopt;
  }
  return last;
}

/// Joins the lines of the next instruction, and moves past them.
MappedText join_continued_lines(std::string_view text, std::size_t& offset, char escape) {
  MappedText joined;
  while (offset < text.size()) {
    const Span whole = line_with_ending(text, offset);
    offset = whole.end;
    const Span visible = without_spacing(text, whole);
    if (visible.empty() || text[visible.begin] == '#') {
      continue;
    }
    const Span line = without_line_ending(text, whole);
    const std::optional<std::size_t> continuation = continuation_in(line.of(text), escape);
    joined.copy(text, {line.begin, line.begin + continuation.value_or(line.size())});
    if (!continuation) {
      break;
    }
  }
  return joined;
}

Instruction split_instruction(const MappedText& line, char escape) {
  const Span whole = without_spacing(line.text, {0, line.text.size()});
  const std::string_view text = Span{0, whole.end}.of(line.text);
  const Span keyword{whole.begin,
                     skip(text, whole.begin, [](char byte) { return !is_spacing(byte); })};
  Instruction instruction{lower_case(keyword.of(text)), line.map.to_origin(keyword)};
  std::size_t offset = skip(text, keyword.end, is_spacing);
  while (text.substr(offset).starts_with("--")) {
    const Span flag{offset, quoted_word_end(text, offset, escape)};
    offset = skip(text, flag.end, is_spacing);
    if (flag.of(text) == "--") {
      break;
    }
    instruction.flags.push_back(without_quotes(line, flag, escape));
  }
  instruction.arguments = slice(line, {offset, text.size()});
  if (is_one_of(instruction.keyword,
                {"run", "cmd", "entrypoint", "shell", "copy", "add", "volume"})) {
    instruction.exec_form = json_strings(instruction.arguments);
  }
  return instruction;
}

/// The here-documents that arguments open. `<<` must begin a word, after a descriptor at most, so
/// `cat 3<<A` opens one, and `cat<<A`, `cat <<<A` and `echo "<<A"` do not.
std::vector<HereDocument> opened_here_documents(const MappedText& arguments) {
  const std::string_view text = arguments.text;
  std::vector<HereDocument> documents;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t opener = skip(text, offset, is_digit);
    const bool has_opener = text.substr(opener).starts_with("<<");
    const bool strips_tabs = has_opener && byte_at(text, opener + 2) == '-';
    Span word{offset, offset};
    if (strips_tabs) {
      word.begin = opener + 3;  // BuildKit takes no blank after `<<-`
    } else if (has_opener) {
      word.begin = skip(text, opener + 2, is_blank);
    }
    word.end = quoted_word_end(text, word.begin, '\\');
    offset = skip(text, word.end, is_spacing);
    if (!has_opener || contains(word.of(text), '<')) {
      continue;
    }
    std::string name = without_quotes(arguments, word, '\\').text;
    const bool is_quoted =
        std::ranges::count_if(name, is_quote) != std::ranges::count_if(word.of(text), is_quote);
    if (!name.empty()) {
      documents.push_back(
          {.name = std::move(name), .is_literal = is_quoted, .strips_tabs = strips_tabs});
    }
  }
  return documents;
}

std::vector<HereDocument> here_documents_of(const Instruction& instruction, char escape) {
  const auto opened_by = [](const Instruction& opener) -> std::vector<HereDocument> {
    if (opener.exec_form || !is_one_of(opener.keyword, {"run", "copy", "add"})) {
      return {};
    }
    return opened_here_documents(opener.arguments);
  };
  if (instruction.keyword == "onbuild") {
    return opened_by(split_instruction(instruction.arguments, escape));
  }
  return opened_by(instruction);
}

/// Finds the body that begins at `offset`, and moves past it. One that is never closed takes the
/// rest of the file.
void read_here_document_body(std::string_view text, std::size_t& offset, HereDocument& document) {
  document.body = {offset, text.size()};
  document.closing_line = {text.size(), text.size()};
  while (offset < text.size()) {
    const Span whole = line_with_ending(text, offset);
    offset = whole.end;
    std::string_view line = without_line_ending(text, whole).of(text);
    if (document.strips_tabs) {
      line.remove_prefix(skip(line, 0, [](char byte) { return byte == '\t'; }));
    }
    if (line == document.name) {
      document.body.end = whole.begin;
      document.closing_line = whole;
      return;
    }
  }
}

}  // namespace

bool is_dockerfile_name(std::string_view name) {
  // The search spares nearly every name a copy.
  if (!contains(name, "erfile")) {
    return false;
  }
  const std::string lowered = lower_case(name);
  if (lowered.ends_with("ignore")) {
    return false;  // Dockerfile.dockerignore
  }
  return std::ranges::any_of(std::array{"dockerfile", "containerfile"}, [&](std::string_view word) {
    return lowered.starts_with(word) || lowered.ends_with(word);
  });
}

Dockerfile parse_dockerfile(std::string_view text) {
  Dockerfile file{.escape = escape_of_directives(text)};
  for (std::size_t offset = first_line_offset(text); offset < text.size();) {
    const MappedText line = join_continued_lines(text, offset, file.escape);
    // BuildKit refuses a line of 64 KiB, and the words of a huge one would fill the memory.
    if (line.text.size() > longest_line) {
      file.is_too_long = true;
      continue;
    }
    Instruction instruction = split_instruction(line, file.escape);
    if (instruction.keyword.empty()) {
      continue;
    }
    if (file.instructions.size() == most_dockerfile_instructions) {
      file.is_too_long = true;
      break;
    }
    instruction.here_documents = here_documents_of(instruction, file.escape);
    for (HereDocument& document : instruction.here_documents) {
      read_here_document_body(text, offset, document);
    }
    file.instructions.push_back(std::move(instruction));
  }
  return file;
}

}  // namespace cronlint::docker
