#pragma once

#include <array>
#include <optional>
#include <utility>

#include "core/claim/words.hpp"
#include "core/text/ascii.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::claim {

/// A place among the words of a text. To try something, read from a copy.
class Cursor {
 public:
  /// Both must outlive the cursor.
  Cursor(std::string_view text, const std::vector<Word>& words) : text_(text), words_(&words) {}

  [[nodiscard]] const Word& word() const { return (*words_)[index_]; }
  [[nodiscard]] std::string_view written() const { return word().span.of(text_); }
  [[nodiscard]] bool is(Sense sense) const { return word().sense == sense; }

  /// Whether the word is spelt as one of these, in any case.
  [[nodiscard]] bool is(WordList spellings) const {
    std::array<char, longest_known_word> lower{};
    if (is(Sense::plain) || is(Sense::end) || word().span.size() > lower.size()) {
      return false;
    }
    std::ranges::transform(written(), lower.begin(), to_lower);
    return spellings.has({lower.data(), word().span.size()});
  }

  [[nodiscard]] bool is_unit(int length) const { return is(Sense::unit) && word().value == length; }

  /// Both stop at the ends of the text.
  [[nodiscard]] Cursor next() const { return at(std::min(index_ + 1, words_->size() - 1)); }
  [[nodiscard]] Cursor previous() const { return at(std::max<std::size_t>(index_, 1) - 1); }
  [[nodiscard]] bool is_first() const { return index_ == 0; }

  /// Moves past the word, and gives its value.
  int take() { return std::exchange(*this, next()).word().value; }

  /// Each moves past the word if it fits.
  std::optional<int> accept(Sense sense) {
    return is(sense) ? std::optional{take()} : std::nullopt;
  }
  bool accept(WordList spellings) { return move_if(is(spellings)); }
  bool accept_unit(int length) { return move_if(is_unit(length)); }

  /// Moves past all of these words, or none.
  bool accept_all(std::initializer_list<WordList> sequence) {
    Cursor ahead = *this;
    const bool fits =
        std::ranges::all_of(sequence, [&](WordList spellings) { return ahead.accept(spellings); });
    *this = fits ? ahead : *this;
    return fits;
  }

  friend bool operator==(const Cursor& left, const Cursor& right) {
    return left.index_ == right.index_;
  }

 private:
  [[nodiscard]] Cursor at(std::size_t index) const {
    Cursor moved = *this;
    moved.index_ = index;
    return moved;
  }

  bool move_if(bool fits) {
    index_ += fits ? 1 : 0;
    return fits;
  }

  std::string_view text_;
  const std::vector<Word>* words_;
  std::size_t index_ = 0;
};

}  // namespace cronlint::claim
