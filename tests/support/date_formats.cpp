#include "tests/support/date_formats.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"

namespace cronlint::test {
namespace {

/// `arguments` is the text from the end of a command's name to some byte. Returns true if that
/// byte is still the command's, and in a word that begins with `+`.
bool ends_in_plus_word(std::string_view arguments, bool is_in_backticks) {
  // The closers of the quotes and brackets that are open.
  std::string open;
  std::string word;
  for (std::size_t offset = 0; offset < arguments.size(); ++offset) {
    const char byte = arguments[offset];
    const bool is_quoted = !open.empty() && is_quote(open.back());
    const bool is_in_redirection = arguments.substr(offset).starts_with("&>") ||
                                   arguments.substr(0, offset + 1).ends_with(">&");
    const bool ends_command = (byte == '`' && is_in_backticks) ||
                              (open.empty() && contains(";|&)", byte) && !is_in_redirection);
    if (byte == '\\' && !open.ends_with('\'')) {
      word += byte_at(arguments, ++offset);
    } else if (ends_command) {
      return false;
    } else if (open.ends_with(byte)) {
      open.pop_back();
    } else if (!is_quoted && (is_quote(byte) || byte == '`')) {
      open += byte;
    } else if (!is_quoted && byte == '(') {
      open += ')';
    } else if (open.empty() && is_blank(byte)) {
      word.clear();
    } else {
      word += byte;
    }
  }
  return word.starts_with('+');
}

}  // namespace

bool is_in_date_format(std::string_view text, std::size_t offset) {
  constexpr std::string_view name = "date";
  std::string_view line = text.substr(0, offset);
  line.remove_prefix(line.rfind('\n') + 1);
  for (std::size_t begin = line.find(name); begin != std::string_view::npos;
       begin = line.find(name, begin + 1)) {
    std::string_view before = line.substr(0, begin);
    if (before.ends_with('g')) {
      before.remove_suffix(1);  // GNU date is "gdate" on the BSDs.
    }
    const std::string_view arguments = line.substr(begin + name.size());
    const bool starts_word = before.empty() || !is_identifier(before.back());
    const bool is_in_backticks = std::ranges::count(before, '`') % 2 == 1;
    if (starts_word && is_blank(byte_at(arguments, 0)) &&
        ends_in_plus_word(arguments, is_in_backticks)) {
      return true;
    }
  }
  return false;
}

}  // namespace cronlint::test
