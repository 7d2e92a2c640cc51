#include "linter/evidence/dockerfile.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/text/ascii.hpp"
#include "core/text/lines.hpp"

namespace cronlint {
namespace {

/// No real file comes near this, and it bounds the work on any other.
constexpr std::size_t longest_expansion = 65'536;

/// The word that ends a here-document which the line opens, or nothing.
std::string_view delimiter_in(std::string_view line) {
  const std::size_t opener = line.find("<<");
  if (opener == std::string_view::npos) {
    return {};
  }
  const std::size_t begin =
      skip(line, opener + 2, [](char byte) { return contains("-\"'", byte); });
  return is_digit(byte_at(line, begin)) ? ""
                                        : Span{begin, skip(line, begin, is_identifier)}.of(line);
}

}  // namespace

bool is_dockerfile_name(std::string_view name) {
  // The search spares nearly every name a copy.
  if (!contains(name, "erfile")) {
    return false;
  }
  const std::string lowered = lower_case(name);
  return !lowered.ends_with("ignore") &&
         std::ranges::any_of(std::array{"dockerfile", "containerfile"}, [&](std::string_view word) {
           return lowered.starts_with(word) || lowered.ends_with(word);
         });
}

std::vector<Instruction> read_instructions(std::string_view text) {
  std::vector<Instruction> instructions;
  const LineSplitter lines(text);
  bool continues = false;
  std::string delimiter;
  for (std::size_t offset = 0, number = 1;
       offset < text.size() && instructions.size() <= most_instructions; ++number) {
    const TextLine whole = lines.line_from(offset);
    offset = whole.ending.end;
    const Span span = trim(text, whole.content);
    std::string_view line = span.of(text);
    if (!delimiter.empty()) {
      delimiter = line == delimiter ? "" : delimiter;
      (instructions.back().arguments += '\n') += line;
      Span& body = instructions.back().body;
      body = {body.empty() ? whole.content.begin : body.begin, offset};
      continue;
    }
    if (line.empty() || line.starts_with('#')) {
      continue;
    }
    if (!std::exchange(continues, line.ends_with('\\'))) {
      const std::size_t size = skip(line, 0, is_letter);
      instructions.push_back({lower_case(line.substr(0, size)),
                              "",
                              number,
                              {span.begin, span.begin + size},
                              span.begin - whole.content.begin + 1});
      line.remove_prefix(size);
    }
    Instruction& instruction = instructions.back();
    instruction.lines.push_back(
        {instruction.lines.empty() ? instruction.span.end : whole.content.begin,
         span.end - (continues ? 1 : 0)});
    (instruction.arguments += ' ') += line.substr(0, line.size() - (continues ? 1 : 0));
    if (!continues && is_one_of(instruction.keyword, {"run", "copy", "add"})) {
      delimiter = delimiter_in(instruction.arguments);
    }
  }
  return instructions;
}

std::string expand_variables(std::string_view text, const BuildVariables& variables) {
  std::string result;
  for (std::size_t offset = 0, end = 0; offset < text.size() && result.size() < longest_expansion;
       offset = end) {
    end = std::min(text.find('$', offset + 1), text.size());
    const std::string_view part = Span{offset, end}.of(text);
    const bool has_braces = part.starts_with("${");
    const Span name{has_braces ? 2U : 1U, skip(part, has_braces ? 2 : 1, is_identifier)};
    const std::size_t closer = has_braces ? part.find('}') : name.end - 1;
    if (!part.starts_with('$') || closer == std::string_view::npos) {
      result += part;
      continue;
    }
    const std::string_view modifier = has_braces ? Span{name.end, closer}.of(part) : "";
    const auto found = variables.find(name.of(part));
    if (found != variables.end() && (modifier.empty() || modifier.starts_with(":-"))) {
      result += found->second;
    } else {
      result += modifier.starts_with(":-") ? modifier.substr(2) : part.substr(0, closer + 1);
    }
    result += part.substr(closer + 1);
  }
  return result;
}

std::vector<std::string> split_arguments(std::string_view arguments) {
  arguments = trim(arguments.substr(0, arguments.find('\n')));
  const bool is_array = arguments.starts_with('[') && arguments.ends_with(']');
  const auto separates = [&](char byte) {
    return is_blank(byte) || (is_array && contains("[],", byte));
  };
  std::vector<std::string> words;
  for (std::size_t offset = 0; (offset = skip(arguments, offset, separates)) < arguments.size();) {
    std::string& word = words.emplace_back();
    for (char quote = 0; offset < arguments.size() && (quote != 0 || !separates(arguments[offset]));
         ++offset) {
      const char byte = arguments[offset];
      if (is_quote(byte) && (quote == 0 || quote == byte)) {
        quote = quote == 0 ? byte : '\0';
      } else {
        word += byte == '\\' && quote != '\'' && offset + 1 < arguments.size() ? arguments[++offset]
                                                                               : byte;
      }
    }
  }
  return words;
}

}  // namespace cronlint
