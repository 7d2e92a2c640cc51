#pragma once

#include "core/text/ascii.hpp"

namespace cronlint {

/// Words with a blank between them, as a table writes them.
class WordList {
 public:
  constexpr WordList() = default;
  constexpr WordList(const char* words) : words_(words) {}

  [[nodiscard]] constexpr bool empty() const { return words_.empty(); }
  [[nodiscard]] constexpr bool has(std::string_view word) const {
    for (std::size_t begin = words_.find(word); begin < words_.size();
         begin = words_.find(word, begin + 1)) {
      const std::size_t end = begin + word.size();
      if ((begin == 0 || words_[begin - 1] == ' ') &&
          (end == words_.size() || words_[end] == ' ')) {
        return !contains(word, ' ');
      }
    }
    return false;
  }
  template <typename Take>
  constexpr void for_each(Take take) const {
    for (std::size_t begin = 0, end = 0; begin < words_.size(); begin = end + 1) {
      end = std::min(words_.find(' ', begin), words_.size());
      take(words_.substr(begin, end - begin));
    }
  }
  [[nodiscard]] std::vector<std::string_view> all() const {
    return empty() ? std::vector<std::string_view>{} : split(words_, ' ');
  }

 private:
  std::string_view words_;
};

}  // namespace cronlint
