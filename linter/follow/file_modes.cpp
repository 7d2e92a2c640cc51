#include "linter/follow/file_modes.hpp"

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

/// For one clause, such as `go-w`. The umask is taken to be 022.
std::optional<unsigned> apply_clause(unsigned mode, std::string_view clause) {
  const std::size_t sign = clause.find_first_of("+-=");
  if (sign == std::string_view::npos) {
    return std::nullopt;
  }
  unsigned who = sign == 0 ? 0755U : 0U;
  for (const char letter : clause.substr(0, sign)) {
    const std::size_t index = std::string_view("ogu").find(letter);
    if (index == std::string_view::npos && letter != 'a') {
      return std::nullopt;
    }
    who |= letter == 'a' ? 0777U : 07U << (3 * index);
  }
  unsigned bits = 0;
  for (const char letter : clause.substr(sign + 1)) {
    const std::size_t index = std::string_view("xwr").find(letter);
    if (index == std::string_view::npos) {
      return std::nullopt;
    }
    bits |= (0111U << index) & who;
  }
  if (clause[sign] == '+') {
    return mode | bits;
  }
  if (clause[sign] == '-') {
    return mode & ~bits;
  }
  return (mode & ~who) | bits;
}

}  // namespace

std::optional<unsigned> changed_mode(std::optional<unsigned> mode, std::string_view change) {
  const auto is_octal = [](char byte) { return byte >= '0' && byte <= '7'; };
  if (consists_of(change, is_octal) && change.size() <= 5) {
    unsigned number = 0;
    for (const char digit : change) {
      number = number * 8 + static_cast<unsigned>(digit - '0');
    }
    return number;
  }
  for (const std::string_view clause : split(change, ',')) {
    if (mode) {
      mode = apply_clause(*mode, clause);
    }
  }
  return mode;
}

std::string owner_in(std::string_view user_and_group) {
  const std::string_view user = user_and_group.substr(0, user_and_group.find_first_of(":."));
  return contains(user, opaque_byte) ? "" : std::string(user);
}

}  // namespace cronlint
