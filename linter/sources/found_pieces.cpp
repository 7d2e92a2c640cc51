#include "linter/sources/found_pieces.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace cronlint {

void FoundPieces::add(Piece piece) {
  constexpr std::size_t most_pieces = 20'000;
  // Each piece repeats the directives, variables and aliased values that bear on it, and each of
  // its lines takes room in its map.
  constexpr std::size_t bytes_per_line = 32;
  if (piece.excerpt) {
    const std::string& text = piece.excerpt->text;
    bytes_ +=
        text.size() + bytes_per_line * static_cast<std::size_t>(std::ranges::count(text, '\n'));
  }
  if (pieces_.size() == most_pieces) {
    give_up("has more jobs than the limit of 20,000");
  } else if (bytes_ > largest_file) {
    give_up("has more text in its jobs than the limit of 32 MiB");
  } else {
    pieces_.push_back(std::move(piece));
  }
}

void FoundPieces::give_up(std::string_view reason) {
  if (excess_.empty()) {
    excess_ = "the file " + std::string(reason);
  }
}

}  // namespace cronlint
