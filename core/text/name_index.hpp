#pragma once

#include <algorithm>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace cronlint {

/// Finds the row of a table that has a word among its `names`. It is quick to make, and to ask.
template <typename Row>
class NameIndex {
 public:
  explicit NameIndex(std::span<const Row> rows) {
    for (const Row& row : rows) {
      for (const std::string_view name : row.names.all()) {
        names_.emplace_back(name, &row);
      }
    }
    std::ranges::sort(names_, is_before, &Name::first);
  }

  [[nodiscard]] const Row* find(std::string_view name) const {
    const auto found = std::ranges::lower_bound(names_, name, is_before, &Name::first);
    return found != names_.end() && found->first == name ? found->second : nullptr;
  }

 private:
  using Name = std::pair<std::string_view, const Row*>;

  /// The sizes settle most comparisons.
  static bool is_before(std::string_view left, std::string_view right) {
    return left.size() != right.size() ? left.size() < right.size() : left < right;
  }

  std::vector<Name> names_;
};

}  // namespace cronlint
