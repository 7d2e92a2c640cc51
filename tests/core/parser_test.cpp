#include <array>
#include <utility>

#include "core/schedule/parse_cron.hpp"
#include "core/schedule/timetable.hpp"
#include "core/schedule/tokenizer.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(parser_test)

Term range(int first, int last) {
  return Range{{first}, {last}};
}
Term step(int first, int last, int size) {
  return Step{{{first}, {last}}, {size}};
}

void check_terms(std::string_view text, FieldKind kind, const std::vector<Term>& expected) {
  std::vector<Term> terms;
  const Schedule schedule = parse_cron(text).schedule.value();
  for (const Item& item : schedule[kind].items) {
    terms.push_back(item.term);
  }
  BOOST_TEST((terms == expected), text << " in " << to_string(kind));
}

BOOST_AUTO_TEST_CASE(wildcards_and_values) {
  const std::array wildcards{range(0, 59), range(0, 23), range(1, 31), range(1, 12), range(0, 6)};
  const std::array values{0, 12, 15, 6, 3};
  for (std::size_t index = 0; index < 5; ++index) {
    check_terms("* * * * *", all_field_kinds.at(index + 1), {wildcards.at(index)});
    check_terms("0 12 15 6 3", all_field_kinds.at(index + 1), {Value{values.at(index)}});
  }
}

BOOST_AUTO_TEST_CASE(steps_lists_and_names) {
  check_terms("*/15 * * * *", FieldKind::minute, {step(0, 59, 15)});
  check_terms("10-20/3 * * * *", FieldKind::minute, {step(10, 20, 3)});
  check_terms("5/10 * * * *", FieldKind::minute, {step(5, 59, 10)});
  check_terms("0,15,30,45 * * * *", FieldKind::minute, {Value{0}, Value{15}, Value{30}, Value{45}});
  check_terms("* * * JAN *", FieldKind::month, {Value{1}});
  check_terms("* * * jul *", FieldKind::month, {Value{7}});
  check_terms("* * * * MON-FRI", FieldKind::day_of_week, {range(1, 5)});
  check_terms("* * * * Wed", FieldKind::day_of_week, {Value{3}});
}

BOOST_AUTO_TEST_CASE(seven_is_sunday) {
  check_terms("* * * * 7", FieldKind::day_of_week, {Value{0}});
  BOOST_TEST(to_list(parse_cron("* * * * 5-7").schedule->day_of_week().values()) == "0,5,6");
  BOOST_TEST(to_list(parse_cron("* * * * 0-7").schedule->day_of_week().values()) == "0-6");
}

BOOST_AUTO_TEST_CASE(extensions) {
  check_terms("0 0 L * *", FieldKind::day_of_month, {Last{}});
  check_terms("0 0 LW,L-3 * *", FieldKind::day_of_month, {Last{.workday = true}, Last{Value{3}}});
  check_terms("0 0 15W * *", FieldKind::day_of_month, {NearestWeekday{{15}}});
  check_terms("0 0 ? * 1", FieldKind::day_of_month, {Unspecified{}});
  check_terms("0 0 * * 5L", FieldKind::day_of_week, {LastWeekday{{5}}});
  check_terms("0 0 * * 5#3,FRI#3", FieldKind::day_of_week,
              {NthWeekday{{5}, {3}}, NthWeekday{{5}, {3}}});
  check_terms("0~30 0 * * *", FieldKind::minute, {Random{{{0}, {30}}}});
}

BOOST_AUTO_TEST_CASE(transposed_items_parse_with_a_warning) {
  const ParsedCron parsed = parse_cron("0 0 W15,WL * *");
  BOOST_TEST(to_string(parsed.schedule.value()) == "0 0 15W,LW * *");
  BOOST_TEST(carets(parsed.diagnostics) == "    ^^^ ^^");
  BOOST_TEST((parsed.diagnostics.at(0).severity == Severity::warning));
}

BOOST_AUTO_TEST_CASE(six_fields_end_in_a_year_or_begin_with_seconds) {
  check_terms("0 0 1 1 * 2030", FieldKind::year, {Value{2030}});
  check_terms("0 0 ? 1 1 *", FieldKind::year, {range(1970, 2099)});
  check_terms("30 0 0 1 1 ?", FieldKind::second, {Value{30}});
}

BOOST_AUTO_TEST_CASE(errors) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"60 * * * *", "value out of range for minute: 60, must be 0-59"},
           {"0 24 * * *", "value out of range for hour: 24, must be 0-23"},
           {"0 0 32 * *", "value out of range for dayOfMonth: 32, must be 1-31"},
           {"0 0 * 13 *", "value out of range for month: 13, must be 1-12"},
           {"0 0 * * 8", "value out of range for dayOfWeek: 8, must be 0-7"},
           {"0 0 0 * * * 2100", "value out of range for year: 2100, must be 1970-2099"},
           {"*/0 * * * *", "invalid step value: 0, must be at least 1"},
           {"0 0 * * 5#0", "invalid nth value (must be 1-5): 0"},
           {"0 0 * * 5#6", "invalid nth value (must be 1-5): 6"},
           {"0 0 * *", "expected 5, 6 or 7 fields, found 4"}}) {
    const ParsedCron parsed = parse_cron(text);
    BOOST_TEST(!parsed.schedule.has_value());
    BOOST_REQUIRE(parsed.diagnostics.size() == 1);
    BOOST_TEST(parsed.diagnostics.front().message == message);
  }
}

BOOST_AUTO_TEST_CASE(each_fault_is_at_its_own_token) {
  // clang-format off
  const char* text =  "14,18,3-39/3,52 0/5 14,18,3-39,52W ? JAN,MAR,SEP MON-WED,FRI#3 2002-2010";
  const char* marks = "                            ^^ ^^^";
  // clang-format on
  BOOST_TEST(carets(parse_cron(text).diagnostics) == marks);
}

BOOST_AUTO_TEST_CASE(letters_inside_names_are_no_extensions) {
  for (const std::string_view name : {"JUL", "WED"}) {
    BOOST_TEST((first_token(name, {0, 3}).span == Span{0, 3}));
  }
  BOOST_TEST((first_token("5L", {1, 2}).kind == TokenKind::last));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
