#include "linter/recognition/system_signs.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"

namespace cronlint {

bool names_macos_home(std::string_view crontab) {
  constexpr std::string_view folder = "/Users/";
  std::size_t line_end = 0;
  bool is_comment = false;
  for (std::size_t offset = crontab.find(folder, 1); offset != std::string_view::npos;
       offset = crontab.find(folder, offset + 1)) {
    if (offset >= line_end) {
      line_end = std::min(crontab.find('\n', offset), crontab.size());
      is_comment = crontab[skip(crontab, crontab.rfind('\n', offset) + 1, is_blank)] == '#';
    }
    const bool begins_word = contains(" \t\"'=<>(", crontab[offset - 1]);
    if (begins_word && !is_comment) {
      return true;
    }
  }
  return false;
}

}  // namespace cronlint
