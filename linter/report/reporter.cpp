#include "linter/report/reporter.hpp"

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {

const Fix* reportable_fix(const Diagnostic& diagnostic, const LineIndex& lines) {
  constexpr std::size_t most_edits_per_line = 200;
  constexpr std::size_t longest_replacement = 4096;
  constexpr std::size_t most_edits = 10'000;
  if (!diagnostic.fix || diagnostic.fix->edits.size() > most_edits) {
    return nullptr;
  }
  const std::vector<Edit>& edits = diagnostic.fix->edits;
  if (edits.size() > most_edits_per_line &&
      lines.line_of(edits.front().span.begin) ==
          lines.line_of(edits[most_edits_per_line].span.begin)) {
    return nullptr;
  }
  for (const Edit& edit : edits) {
    for (std::size_t offset = 0; offset < edit.replacement.size();
         offset += character_at(edit.replacement, offset).size) {
      if (offset > longest_replacement || !character_at(edit.replacement, offset).valid) {
        return nullptr;
      }
    }
  }
  return &*diagnostic.fix;
}

std::string percent_encode(std::string_view path) {
  std::string encoded;
  for (const char byte : path) {
    encoded += is_alphanumeric(byte) || contains("/-._~", byte)
                   ? std::string{byte}
                   : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
  return encoded;
}

}  // namespace cronlint
