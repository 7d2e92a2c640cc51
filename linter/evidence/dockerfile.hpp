#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint {

struct Instruction {
  /// In lower case.
  std::string keyword;
  /// With continued lines joined. Each here-document follows after a line feed.
  std::string arguments;
  std::size_t line = 0;
  /// Of the keyword.
  Span span;
  std::size_t column = 1;
  /// Where the arguments stand: a span for each line, without the backslash that continues it.
  std::vector<Span> lines;
  /// Its here-document, with the line that ends it.
  Span body;
};

/// `Dockerfile`, `Dockerfile.x`, `x.dockerfile`, and the same with `Containerfile`.
bool is_dockerfile_name(std::string_view name);

inline constexpr std::size_t most_instructions = 100'000;

/// It stops at the first instruction past the limit.
std::vector<Instruction> read_instructions(std::string_view text);

/// From ENV and ARG.
using BuildVariables = std::map<std::string, std::string, std::less<>>;

/// Replaces `$A`, `${A}` and `${A:-b}`. What is not known stays as it is.
std::string expand_variables(std::string_view text, const BuildVariables& variables);

/// The words of a JSON array, or those between blanks, without their quotes.
std::vector<std::string> split_arguments(std::string_view arguments);

}  // namespace cronlint
