#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cronlint {

// These take printable text, and count terminal cells.

/// Breaks at blanks. A word that is wider stays whole.
std::vector<std::string> wrap_words(std::string_view text, std::size_t width);
/// The same as one text, which begins in the column `start`. Each further line is indented.
std::string wrap_after(std::size_t start, std::string_view text, std::size_t indent,
                       std::size_t width);

/// Ends in "..." where it had to be cut.
std::string cut_to_width(std::string_view text, std::size_t width);
std::string pad_to_width(std::string text, std::size_t width);

}  // namespace cronlint
