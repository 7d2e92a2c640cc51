#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "core/schedule/schedule.hpp"

// The parser takes the union of all daemons' syntaxes and never fails: what is wrong stays in the
// AST.
namespace cronlint {

/// Parses one blank-separated word into `field`, whose storage is used again.
void parse_field(std::string_view text, Span span, Field& field);

/// Parses consecutive fields, the first of them of kind `first`. The others become absent.
void parse_fields(std::string_view text, std::span<const Span> words, FieldKind first,
                  Schedule& schedule);

std::vector<Span> split_fields(std::string_view text);

/// Seven fields begin with seconds. So do six, unless they look like five and a year.
FieldKind guess_first_field(std::string_view text, std::span<const Span> words);

}  // namespace cronlint
