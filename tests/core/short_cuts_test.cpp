#include <tuple>

#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "core/dialect/dialect.hpp"
#include "core/dialect/item_reading.hpp"
#include "core/schedule/grammar_fault.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/lines.hpp"
#include "tests/support/random_schedules.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(short_cuts_test)

BOOST_AUTO_TEST_CASE(a_lone_star_or_number_parses_as_it_does_in_a_list) {
  for (const FieldKind kind : all_field_kinds) {
    for (int number = -1; number < 110; ++number) {
      const std::string word =
          number < 0 ? "*" : fmt::format(fmt::runtime(number < 100 ? "{}" : "{:02}"), number % 100);
      Field lone{kind};
      Field list{kind};
      parse_field(word, {0, word.size()}, lone);
      parse_field(word + ",1", {0, word.size() + 2}, list);
      const Item& quick = lone.items.at(0);
      const Item& general = list.items.at(0);
      const auto details = [](const Item& item) {
        const Value& value = item.range() != nullptr ? item.range()->last : *item.as<Value>();
        return std::tuple{
            item.span,       item.stray,
            item.transposed, value.spelling,
            value.span,      item.range() != nullptr ? item.range()->form : RangeForm::closed};
      };
      BOOST_TEST((quick == general && details(quick) == details(general)), word);
    }
  }
}

BOOST_AUTO_TEST_CASE(an_ordinary_item_is_read_as_meant_and_has_no_fault) {
  RandomSchedules random(8);
  int ordinary = 0;
  for (int round = 0; round < 3000; ++round) {
    const FieldKind kind = all_field_kinds.at(static_cast<std::size_t>(random.between(0, 6)));
    // Another field's text is often out of range.
    const std::string text = random.field(
        round % 2 == 0 ? kind : all_field_kinds.at(static_cast<std::size_t>(random.between(0, 6))));
    Field field{kind};
    parse_field(text, {0, text.size()}, field);
    const Item& item = field.items.front();
    for (const Dialect* dialect : all_dialects()) {
      if (!is_ordinary(item, kind, dialect->schedule)) {
        continue;
      }
      ++ordinary;
      std::vector<GrammarFault> faults;
      find_faults(text, field, item, dialect->schedule.sunday, faults);
      const ItemReading read = read_item(text, item, kind, dialect->schedule);
      BOOST_TEST((faults.empty() && !read.error && !read.stops_at &&
                  read.selection == Selection{ordinary_values(item)} &&
                  read.selection == select(item, kind, dialect->schedule.sunday)),
                 dialect->name << ' ' << to_string(kind) << ' ' << text);
    }
  }
  BOOST_TEST(ordinary > 5000);
}

BOOST_AUTO_TEST_CASE(an_index_has_the_lines_that_splitting_finds) {
  // Each number stands for a text of seven bytes, one for each of its digits in base 3.
  for (std::size_t number = 0; number < 2187; ++number) {
    std::string text;
    for (std::size_t rest = number; text.size() < 7; rest /= 3) {
      text += std::string_view("a\r\n").at(rest % 3);
    }
    for (const LoneReturn mode : {LoneReturn::in_files_without_line_feeds, LoneReturn::always}) {
      const LineIndex index(text, mode);
      std::size_t offset = 0;
      for (std::size_t line = 1; line <= index.line_of(text.size()); ++line) {
        const TextLine split_off = LineSplitter(text, mode).line_from(offset);
        BOOST_REQUIRE(index.line(line) == split_off.content);
        offset = split_off.ending.end;
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
