#pragma once

#include <bitset>
#include <cstdint>
#include <string_view>
#include <vector>

// The matcher behind `.dockerignore` and `${NAME%pattern}`. It never backtracks, so its time is the
// pattern's length times the text's.

namespace cronlint::docker {

struct WildcardStep {
  enum class Type : std::uint8_t {
    /// One of `bytes`.
    byte,
    /// One UTF-8 character that begins with one of `bytes`.
    character,
    /// Any number of `bytes`.
    run,
    /// Nothing, or any text that ends with a slash.
    folders
  };

  Type type = Type::byte;
  std::bitset<256> bytes;
};

using WildcardPattern = std::vector<WildcardStep>;

WildcardStep literal_step(char byte);

/// For each size from 0 to that of the text, whether the pattern matches the prefix of that size.
std::vector<bool> matching_prefixes(const WildcardPattern& pattern, std::string_view text);

}  // namespace cronlint::docker
