#include "linter/cli/option_table.hpp"

#include <algorithm>

namespace cronlint {

std::vector<std::string_view> format_names() {
  std::vector<std::string_view> names(formats.size());
  std::ranges::transform(formats, names.begin(), &Format::name);
  return names;
}

std::vector<std::string_view> column_unit_names() {
  return {"char", "byte", "utf16", "display"};
}

std::vector<std::string_view> color_choices() {
  return {"auto", "always", "never"};
}

std::string describe_value(const OptionSpec& option) {
  if (option.choices == nullptr) {
    return std::string(option.value);
  }
  const std::vector<std::string_view> choices = option.choices();
  return join({choices.begin(), choices.end()}, "|");
}

}  // namespace cronlint
