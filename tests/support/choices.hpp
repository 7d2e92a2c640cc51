#pragma once

#include <initializer_list>
#include <random>
#include <string>
#include <string_view>

namespace cronlint::test {

/// The decisions of a generator. They come from a fuzzer's bytes for as long as those last, and
/// then from a sequence with a fixed seed.
class Choices {
 public:
  explicit Choices(std::string_view bytes = {}) : bytes_(bytes) {}

  /// From zero to `count - 1`.
  std::size_t below(std::size_t count) {
    if (bytes_.empty()) {
      return random_() % count;
    }
    const auto byte = static_cast<unsigned char>(bytes_.front());
    bytes_.remove_prefix(1);
    return byte % count;
  }

  bool one_in(std::size_t count) { return below(count) == 0; }

  template <typename Value>
  Value pick(std::initializer_list<Value> values) {
    return std::data(values)[below(values.size())];
  }

  std::string text(std::initializer_list<const char*> texts) { return pick(texts); }

 private:
  std::string_view bytes_;
  std::mt19937 random_{1};
};

}  // namespace cronlint::test
