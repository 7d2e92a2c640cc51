#pragma once

#include <optional>
#include <string_view>

#include "core/text/span.hpp"

namespace cronlint {

/// A character that passes for ASCII, or for nothing at all.
struct Lookalike {
  Span span;
  char32_t code = 0;
  std::string_view name;
  /// What it passes for; zero where it is invisible.
  char ascii = 0;
};

std::optional<Lookalike> lookalike_at(std::string_view text, std::size_t offset);
std::optional<Lookalike> find_lookalike(std::string_view text, Span within);

}  // namespace cronlint
