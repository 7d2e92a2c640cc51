#include <utility>

#include "core/schedule/english.hpp"
#include "core/schedule/parse_cron.hpp"
#include "core/schedule/parser.hpp"
#include "tests/support/linting.hpp"
#include "tests/support/random_schedules.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(schedule_test)

template <typename Left, typename Right>
concept Comparable = requires(Left left, Right right) {
  left.implies(right);
};

static_assert(Comparable<FieldOf<FieldKind::hour>, FieldOf<FieldKind::hour>>);
static_assert(!Comparable<FieldOf<FieldKind::minute>, FieldOf<FieldKind::hour>>);

Schedule parsed(std::string_view text) {
  return parse_cron(text).schedule.value();
}

BOOST_AUTO_TEST_CASE(fields_by_name_and_by_tag) {
  const Schedule schedule = parsed("10-35 2,4,6 * ? * *");
  BOOST_TEST(to_string(schedule) == "10-35 2,4,6 * ? * *");
  BOOST_TEST(schedule.present_fields().size() == 6U);
  BOOST_TEST(to_list(schedule.time().second.values()) == "10-35");
  BOOST_TEST(schedule.get<FieldKind::minute>().matches(4));
  BOOST_TEST(!schedule.minute().matches(5));
  BOOST_TEST(schedule.date().month.legal_range().max == 12);
  BOOST_TEST(schedule.minute().implied_by(parsed("4 * * * *").minute()));
}

BOOST_AUTO_TEST_CASE(implication_knows_the_calendar) {
  BOOST_TEST(parsed("0 0 * * 5#3").implies(parsed("0 0 15-21 * *")));
  BOOST_TEST(parsed("0 0 L * *").implies(parsed("0 0 28-31 * *")));
  BOOST_TEST(!parsed("0 0 1 * 1").implies(parsed("0 0 1 * *")));
}

BOOST_AUTO_TEST_CASE(printing_round_trips) {
  RandomSchedules random(1);
  for (int round = 0; round < 2000; ++round) {
    const std::string text = random.schedule(round % 2 == 0 ? 5 : 7);
    BOOST_TEST((parsed(to_string(parsed(text))) == parsed(text)), text);
  }
}

BOOST_AUTO_TEST_CASE(implication_is_a_preorder_that_agrees_with_matching) {
  RandomSchedules random(2);
  int implications = 0;
  for (int round = 0; round < 200; ++round) {
    const std::string rest = random.schedule(5);
    const std::string wider = random.field(FieldKind::minute) + "," + rest;
    const Schedule narrow = parsed(rest);
    const Schedule middle = parsed(wider);
    const Schedule wide = parsed(random.field(FieldKind::minute) + "," + wider);
    BOOST_TEST((narrow.implies(narrow) && narrow.implies(middle) && middle.implies(wide) &&
                wide.implied_by(narrow)),
               wider);
    // Each field as it is or as a star, so that the law often applies.
    std::string opened;
    for (const Span field : split_fields(rest)) {
      opened += std::string(random.between(0, 1) == 0 ? field.of(rest) : "*") + " ";
    }
    const auto run = next_run(to_recurrence(timetable_of(narrow)), {}, at("2027-01-01"));
    if (run && narrow.implies(parsed(opened))) {
      const LocalTime time{run->time_since_epoch()};
      ++implications;
      BOOST_TEST((narrow.matches(time) && parsed(opened).matches(time)), rest << " and " << opened);
    }
  }
  BOOST_TEST((implications > 50 && implications < 200));
}

BOOST_AUTO_TEST_CASE(english) {
  for (const auto& [text, meaning] : std::vector<std::pair<std::string, std::string>>{
           {"0 9 * * 1-5", "at 09:00, Monday to Friday"},
           {"*/45 * * * *", "at minutes 0 and 45 of every hour"},
           {"*/15 9-17 * * *", "every 15 minutes from 09:00 to 17:45"},
           {"0 0 */2 * *", "at 00:00, on the odd days of every month"},
           {"0 3 1-7 * 2", "at 03:00, on the 1st to 7th of every month, and also every Tuesday"},
           {"0 0 L 2 *", "at 00:00, on the last day of February"},
           {"*/10 * * * * * 2030", "every 10 seconds, every day, in 2030"},
           {"0 0 30 2 *", "never"}}) {
    BOOST_TEST(describe(timetable_of(parsed(text))) == meaning);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
