#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "linter/cli/option_table.hpp"
#include "tests/support/files.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(manual_page_test)

std::string as_roff(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    (escaped += byte == '-' ? "\\" : "") += byte;
  }
  return escaped;
}

BOOST_AUTO_TEST_CASE(its_commands_and_options_are_made_from_their_tables) {
  std::string made = ".\\\" Made from the program's tables by ./dev refresh.\n.SH COMMANDS\n";
  for (const ActionSpec& action : action_specs) {
    made += fmt::format(".TP\n\\fBcronlint {}\\fR\n{}\n", as_roff(action.usage),
                        as_roff(action.meaning));
  }
  made += ".SH OPTIONS\n";
  for (const OptionSpec& option : option_specs) {
    made += fmt::format(".TP\n\\fB\\-\\-{}\\fR{}\n{}\n", as_roff(option.name),
                        option.value.empty() ? "" : fmt::format(" \\fI{}\\fR", option.value),
                        as_roff(option.meaning));
    if (option.choices != nullptr) {
      const auto choices = option.choices();
      made +=
          fmt::format(".br\n{}\n", as_roff(english_list({choices.begin(), choices.end()}, "or")));
    }
  }
  const std::filesystem::path path = project_path("linter/packaging/cronlint.1");
  const std::string page = content_of(path);
  check_stored(path, page.substr(0, page.find(".\\\" Made")) + made +
                         page.substr(page.find(".SH EXIT STATUS")));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
