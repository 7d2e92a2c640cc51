#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/text/offset_map.hpp"

// The syntax of a Dockerfile, as BuildKit reads it. All spans and maps lead to the Dockerfile.

namespace cronlint::docker {

struct HereDocument {
  /// The word that ends it, without quotes.
  std::string name;
  /// Its lines, with their endings.
  Span body;
  /// The line that ends it, with its ending.
  Span closing_line;
  /// The word is quoted, so nothing in the body is expanded.
  bool is_literal = false;
  /// It was opened with `<<-`.
  bool strips_tabs = false;
};

struct Instruction {
  /// In lower case.
  std::string keyword;
  Span keyword_span;
  /// Options such as `--chmod=644`, before their variables are expanded.
  std::vector<MappedText> flags;
  /// What follows the flags, with continued lines joined and the comments between them left out.
  MappedText arguments;
  /// The strings of a JSON array, if the arguments are one.
  std::optional<std::vector<MappedText>> exec_form;
  std::vector<HereDocument> here_documents;
};

struct Dockerfile {
  char escape = '\\';
  std::vector<Instruction> instructions;
  /// Some instructions were not read: one of over 1 MiB, or those after the first 100,000.
  bool is_too_long = false;
};

/// `Dockerfile`, `Dockerfile.x`, `x.dockerfile`, and the same with `Containerfile`.
bool is_dockerfile_name(std::string_view name);

Dockerfile parse_dockerfile(std::string_view text);

}  // namespace cronlint::docker
