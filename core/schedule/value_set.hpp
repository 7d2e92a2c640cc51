#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace cronlint {

/// A set of field values: the numbers 0 to 61 and the years 1970 to 2099. Others are never members.
class ValueSet {
 public:
  /// `first`, `first + step` and so on, up to `last`.
  static ValueSet progression(int first, int last, int step = 1);

  void insert(int value);
  void erase(int value);
  [[nodiscard]] bool contains(int value) const;
  [[nodiscard]] bool empty() const { return (words_[0] | words_[1] | words_[2]) == 0; }
  [[nodiscard]] int size() const;
  [[nodiscard]] bool is_subset_of(const ValueSet& other) const { return (*this | other) == other; }
  /// In ascending order.
  [[nodiscard]] std::vector<int> values() const;
  /// Bit N is the value N. Years are left out.
  [[nodiscard]] std::uint64_t bits() const { return words_[0] & ~(std::uint64_t{3} << 62U); }

  ValueSet& operator|=(const ValueSet& other) {
    words_ = {words_[0] | other.words_[0], words_[1] | other.words_[1],
              words_[2] | other.words_[2]};
    return *this;
  }
  friend ValueSet operator|(ValueSet left, const ValueSet& right) { return left |= right; }
  friend bool operator==(const ValueSet&, const ValueSet&) = default;

 private:
  std::array<std::uint64_t, 3> words_{};
};

}  // namespace cronlint
