#include <utility>

#include "core/text/lines.hpp"
#include "core/text/printable.hpp"
#include "core/text/snippet.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(text_test)

BOOST_AUTO_TEST_CASE(each_unit_counts_its_own_columns) {
  const std::string text = "first\r\n\té\U0001F600x";
  const LineIndex lines(text);
  for (const auto& [unit, column] : {std::pair{ColumnUnit::character, 4U},
                                     {ColumnUnit::byte, 8U},
                                     {ColumnUnit::utf16, 5U},
                                     {ColumnUnit::display, 12U}}) {
    BOOST_TEST((lines.position(text.size() - 1, unit) == Position{2, column}));
    BOOST_TEST((lines.position(text.size(), unit) == Position{2, column + 1}));
    BOOST_TEST((lines.position(7, unit) == Position{2, 1}));
    BOOST_TEST(lines.offset({2, column}, unit) == text.size() - 1);
  }
}

BOOST_AUTO_TEST_CASE(encodings_round_trip) {
  for (const Encoding encoding :
       {Encoding::utf8_marked, Encoding::utf16_little, Encoding::utf16_big, Encoding::utf32_little,
        Encoding::utf32_big}) {
    const SourceText source{"# café \U0001F600\n", encoding, true};
    const SourceText decoded = decode(encode(source));
    BOOST_TEST(decoded.text == source.text);
    BOOST_TEST((decoded.encoding == encoding));
  }
  BOOST_TEST(decode("# caf\xE9\n").text == "# caf\xE9\n");
}

BOOST_AUTO_TEST_CASE(nothing_can_steer_a_terminal) {
  BOOST_TEST(printable("\x1B[2J\xC2\x9B\xFF\né") == "\\x1b[2J\\u009b\\xff\\né");
  BOOST_TEST(excerpt(std::string(100, 'x'), 3) == "xxx...");
}

BOOST_AUTO_TEST_CASE(a_snippet_keeps_its_carets_under_the_mark) {
  const std::string line = std::string(500, 'a') + "\U0001F600BAD" + std::string(500, 'z');
  const Snippet snippet = make_snippet(line, {0, line.size()}, {504, 507});
  BOOST_TEST(snippet.line.size() < 130U);
  BOOST_TEST(snippet.carets == std::string(snippet.line.find("BAD") - 2, ' ') + "^^^");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
