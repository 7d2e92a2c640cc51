#include "linter/cli/filter_intent.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "core/text/suggestion.hpp"
#include "linter/cli/option_table.hpp"
#include "linter/system/paths.hpp"
#include "linter/system/standard_input.hpp"

namespace cronlint {
namespace {

/// The option that a word is or misspells; null if it is like none.
const OptionSpec* meant_option(std::string_view word) {
  std::vector<std::string_view> names(option_specs.size());
  std::ranges::transform(option_specs, names.begin(), &OptionSpec::name);
  word.remove_prefix(std::min(word.find_first_not_of('-'), word.size()));
  const auto nearest = nearest_word(word.substr(0, word.find('=')), names);
  return nearest ? std::ranges::find(option_specs, *nearest, &OptionSpec::name) : nullptr;
}

struct Intent {
  bool fixes = false;
  bool diffs = false;
  bool names_input = false;
  bool names_files = false;
};

Intent read_intent(const std::vector<std::string>& arguments) {
  Intent intent;
  bool is_value = false;
  for (const std::string& word : arguments) {
    const bool is_option = word.starts_with('-') && !is_one_of(word, {"-", "--"});
    const OptionSpec* option = is_option ? meant_option(word) : nullptr;
    const std::string_view name = option != nullptr ? option->name : "";
    if (names_standard_input(word)) {
      intent.names_input = true;
    } else if (is_option) {
      // What is like no option may have been meant for any.
      const bool is_short = word.find_first_not_of("-qvh") == std::string::npos;
      intent.fixes = intent.fixes || contains(name, "fix") || (option == nullptr && !is_short);
      intent.diffs = intent.diffs || word == "--diff";
      intent.names_files = intent.names_files || is_one_of(name, {"host", "root"});
    } else if (!is_value && path_exists(word)) {
      intent.names_files = true;
    } else if (!is_value) {
      // The dashes are missing, or a word processor has made one of them.
      intent.fixes = intent.fixes || word.ends_with("fix") || word.ends_with("fixes");
    }
    is_value = option != nullptr && !option->value.empty() && !contains(word, '=');
  }
  return intent;
}

}  // namespace

bool seems_to_filter_input(const std::vector<std::string>& arguments) {
  const Intent intent = read_intent(arguments);
  return intent.fixes && !intent.diffs && (intent.names_input || !intent.names_files);
}

}  // namespace cronlint
