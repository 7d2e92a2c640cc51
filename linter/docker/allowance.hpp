#pragma once

#include <cstddef>

namespace cronlint::docker {

/// How much work is left, counted in bytes. Variables and aliases can multiply a small input, and
/// this bounds what comes of it.
class Allowance {
 public:
  explicit Allowance(std::size_t bytes) : left_(bytes) {}

  /// False if that is more than is left, and then nothing is left.
  bool spend(std::size_t bytes) {
    if (bytes >= left_) {
      left_ = 0;
      return false;
    }
    left_ -= bytes;
    return true;
  }
  [[nodiscard]] bool is_spent() const { return left_ == 0; }

 private:
  std::size_t left_;
};

}  // namespace cronlint::docker
