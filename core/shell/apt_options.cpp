#include "core/shell/apt_options.hpp"

#include "core/text/ascii.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::shell {
namespace {

/// From this quiet level on, apt asks nothing.
constexpr int silent_level = 2;

/// `setting` is what follows `-o`, in lower case.
bool is_answering_setting(std::string_view setting) {
  constexpr WordList answers =
      "apt::get::assume-yes apt::get::assume-no apt::get::force-yes apt::get::simulate "
      "apt::get::trivial-only aptitude::cmdline::assume-yes aptitude::simulate";
  const std::size_t equals_sign = setting.find('=');
  if (equals_sign == std::string_view::npos) {
    return false;
  }
  const std::string_view name = setting.substr(0, equals_sign);
  const std::string_view value = setting.substr(equals_sign + 1);
  if (name == "quiet") {
    return consists_of(value, is_digit) && parse_digits(value) >= silent_level;
  }
  return answers.has(name) && !is_one_of(value, {"0", "false", "no", "off", "without", "disable"});
}

/// The option as single letters: "--quiet=2" is "q=2". Empty for any other long option or operand.
std::string as_apt_letters(std::string_view word) {
  for (const auto& [name, letter] : {std::pair<std::string_view, char>{"--quiet", 'q'},
                                     {"--silent", 'q'},
                                     {"--option", 'o'},
                                     {"--config-file", 'c'}}) {
    if (word.starts_with(name)) {
      return letter + std::string(word.substr(name.size()));
    }
  }
  if (word.starts_with('-') && !word.starts_with("--")) {
    return std::string(word.substr(1));
  }
  return {};
}

}  // namespace

bool apt_settings_answer(std::span<const std::string> arguments) {
  int quiet_level = 0;
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    const std::string letters = as_apt_letters(arguments[index]);
    for (std::size_t offset = 0; is_letter(byte_at(letters, offset)); ++offset) {
      // A letter's value follows at once, after '=', or as the next word.
      std::string_view value = std::string_view(letters).substr(offset + 1);
      if (value.starts_with('=')) {
        value.remove_prefix(1);
      } else if (value.empty() && index + 1 < arguments.size()) {
        value = arguments[index + 1];
      }
      if (letters[offset] == 'o' && is_answering_setting(lower_case(value))) {
        return true;
      }
      // A configuration file may hold any setting.
      if (letters[offset] == 'c') {
        return true;
      }
      // The rest of the word is a setting or the name of a release.
      if (contains("ot", letters[offset])) {
        break;
      }
      if (letters[offset] == 'q' && consists_of(value, is_digit)) {
        quiet_level = parse_digits(value);
      } else if (letters[offset] == 'q') {
        quiet_level = std::min(quiet_level + 1, silent_level);
      }
    }
  }
  return quiet_level >= silent_level;
}

}  // namespace cronlint::shell
