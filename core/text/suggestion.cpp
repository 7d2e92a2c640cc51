#include "core/text/suggestion.hpp"

#include <array>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

constexpr std::size_t longest_compared_word = 40;

/// Insertions, deletions, substitutions and swaps of neighbours.
std::size_t edit_distance(std::string_view left, std::string_view right) {
  using Row = std::array<std::size_t, longest_compared_word + 1>;
  Row older{};
  Row previous{};
  Row current{};
  std::iota(current.begin(), current.end(), 0);
  const auto same = [&](std::size_t row, std::size_t column) {
    return to_lower(left[row - 1]) == to_lower(right[column - 1]);
  };
  for (std::size_t row = 1; row <= left.size(); ++row) {
    older = previous;
    previous = current;
    current[0] = row;
    for (std::size_t column = 1; column <= right.size(); ++column) {
      current[column] = std::min({previous[column] + 1, current[column - 1] + 1,
                                  previous[column - 1] + (same(row, column) ? 0 : 1)});
      if (row > 1 && column > 1 && same(row, column - 1) && same(row - 1, column)) {
        current[column] = std::min(current[column], older[column - 2] + 1);
      }
    }
  }
  return current[right.size()];
}

/// Of two equally near words, the one with vowels in the same places sounds nearer: MAI is MAY.
std::size_t misplaced_vowels(std::string_view left, std::string_view right) {
  const auto is_vowel = [](char byte) { return contains("aeiouy", to_lower(byte)); };
  std::size_t count = 0;
  for (std::size_t index = 0; index < std::min(left.size(), right.size()); ++index) {
    count += is_vowel(left[index]) != is_vowel(right[index]) ? 1U : 0U;
  }
  return count;
}

}  // namespace

std::optional<std::string_view> nearest_word(std::string_view word,
                                             std::span<const std::string_view> candidates) {
  std::optional<std::string_view> nearest;
  std::pair<std::size_t, std::size_t> least{std::max<std::size_t>(word.size() / 3, 1) + 1, 0};
  for (const std::string_view candidate : candidates) {
    if (std::max(word.size(), candidate.size()) > longest_compared_word) {
      continue;
    }
    if (const std::pair distance{edit_distance(word, candidate), misplaced_vowels(word, candidate)};
        distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

std::string did_you_mean(std::string_view suggestion) {
  return suggestion.empty() ? "" : fmt::format("; did you mean '{}'?", suggestion);
}

std::string did_you_mean(std::string_view word, std::span<const std::string_view> candidates) {
  return did_you_mean(nearest_word(word, candidates).value_or(""));
}

}  // namespace cronlint
