#pragma once

#include <bitset>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "linter/config/glob.hpp"

namespace cronlint {

/// The patterns of one .gitignore. Each is filed under a literal text that it requires, so that a
/// path is compared only with the few patterns whose text it holds.
class GlobIndex {
 public:
  void add(Glob glob);

  /// The last pattern that matches, which is the one that decides. Null if none does.
  [[nodiscard]] const Glob* last_match(std::string_view path, bool is_folder) const;

 private:
  /// Positions in `globs_`, in rising order.
  using Positions = std::vector<std::size_t>;

  [[nodiscard]] std::size_t count_filed_under(const std::string& literal) const;
  /// The patterns of each literal that is in the text.
  [[nodiscard]] std::vector<const Positions*> candidates_for(std::string_view text) const;

  std::vector<Glob> globs_;
  std::map<std::string, Positions, std::less<>> by_literal_;
  /// The bytes with which a literal begins.
  std::bitset<256> first_bytes_;
};

}  // namespace cronlint
