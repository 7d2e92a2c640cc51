#include "linter/docker/value_patterns.hpp"

#include "core/text/ascii.hpp"
#include "linter/docker/wildcards.hpp"

namespace cronlint::docker {
namespace {

/// BuildKit knows `*` and `?` here, but no brackets.
WildcardPattern compile_value_pattern(std::string_view pattern) {
  const std::bitset<256> any = std::bitset<256>().set();
  WildcardPattern steps;
  for (std::size_t offset = 0; offset < pattern.size(); ++offset) {
    if (pattern[offset] == '*') {
      steps.push_back({WildcardStep::Type::run, any});
    } else if (pattern[offset] == '?') {
      steps.push_back({WildcardStep::Type::byte, any});
    } else if (pattern[offset] == '\\' && offset + 1 < pattern.size()) {
      steps.push_back(literal_step(pattern[++offset]));
    } else {
      steps.push_back(literal_step(pattern[offset]));
    }
  }
  return steps;
}

/// The size of the shortest or the longest prefix that matches, or 0.
std::size_t matched_size(const WildcardPattern& pattern, std::string_view text, bool is_greedy) {
  const std::vector<bool> matches = matching_prefixes(pattern, text);
  std::size_t longest = 0;
  for (std::size_t size = 0; size < matches.size(); ++size) {
    if (matches[size] && !is_greedy) {
      return size;
    }
    if (matches[size]) {
      longest = size;
    }
  }
  return longest;
}

}  // namespace

std::optional<std::string> apply_value_pattern(std::string value, std::string_view operation,
                                               std::string_view pattern,
                                               std::string_view replacement, Allowance& allowance) {
  // A step of the matcher costs far less than a byte that is kept.
  const std::size_t cost = 1 + pattern.size() * (value.size() + 1) / 64;
  const bool is_known = !contains(value, opaque_byte) && !contains(pattern, opaque_byte);
  const bool may_cut_character = contains(pattern, '?') && !is_all_ascii(value);
  if (!is_known || may_cut_character || !allowance.spend(cost)) {
    return std::nullopt;
  }
  WildcardPattern steps = compile_value_pattern(pattern);
  const bool is_doubled = operation.size() == 2;
  if (operation.starts_with('#')) {
    return value.substr(matched_size(steps, value, is_doubled));
  }
  if (operation.starts_with('%')) {
    std::ranges::reverse(steps);
    const std::string reversed(value.rbegin(), value.rend());
    return value.substr(0, value.size() - matched_size(steps, reversed, is_doubled));
  }
  for (std::size_t offset = 0; offset < value.size();) {
    const std::size_t size = matched_size(steps, std::string_view(value).substr(offset), true);
    if (!allowance.spend(cost + (size == 0 ? 0 : replacement.size()))) {
      return std::nullopt;
    }
    if (size == 0) {
      ++offset;
      continue;
    }
    value.replace(offset, size, replacement);
    offset += replacement.size();
    if (!is_doubled) {
      break;
    }
  }
  return value;
}

}  // namespace cronlint::docker
