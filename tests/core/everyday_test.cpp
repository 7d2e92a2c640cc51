#include "core/claim/everyday.hpp"

#include <boost/test/unit_test.hpp>

#include "core/claim/contradiction.hpp"
#include "core/claim/words.hpp"
#include "core/phrase/comparison.hpp"
#include "core/phrase/conversion.hpp"
#include "core/schedule/english.hpp"
#include "core/schedule/parse_cron.hpp"
#include "core/text/ascii.hpp"
#include "core/text/word_list.hpp"
#include "tests/support/random_schedules.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(everyday_test)

std::string cron_of(std::string_view words) {
  const auto read = claim::read_phrase(words);
  return read ? phrase::exact_cron(*read).value_or(phrase::to_string(*read)) : read.error().message;
}

std::string english_of(std::string_view fields) {
  return describe(timetable_of(parse_cron(fields).schedule.value()));
}

using Pairs = std::vector<std::pair<std::string, std::string>>;

BOOST_AUTO_TEST_CASE(everyday_phrases) {
  for (const auto& [words, expected] :
       Pairs{{"hourly", "0 * * * *"},
             {"Weekly", "0 0 * * 0"},
             {"quarterly", "0 0 1 1,4,7,10 *"},
             {"every 20 min", "*/20 * * * *"},
             {"every half hour", "0,30 * * * *"},
             {"every other hour", "0 */2 * * *"},
             {"4x daily", "0 */6 * * *"},
             {"every 120 seconds", "*/2 * * * *"},
             {"every hour at :40", "40 * * * *"},
             {"every hour at 15", "15 * * * *"},
             {"every 6h starting at 01:30", "30 1-19/6 * * *"},
             {"every hour from 9 to 5 on weekdays", "0 9-17 * * 1-5"},
             {"every hour from 10pm to 2am", "0 0-2,22,23 * * *"},
             {"10 minutes past every hour", "10 * * * *"},
             {"12am on Sat and Sun", "0 0 * * 0,6"},
             {"at 12:30 p.m. Fri-Mon", "30 12 * * 0,1,5,6"},
             {"half past 3 in the afternoon", "30 15 * * *"},
             {"every night at 11", "0 23 * * *"},
             {"every night at 2", "0 2 * * *"},
             {"5 minutes to midnight", "55 23 * * *"},
             {"daily at 0630 and 1830", "30 6,18 * * *"},
             {"every day at 01h15", "15 1 * * *"},
             {"every day at 9am except sunday", "0 9 * * 1-6"},
             {"on the 5th of every month", "0 0 5 * *"},
             {"every 2nd day of the month", "0 0 2 * *"},
             {"every 15 minutes on the 1st", "*/15 * 1 * *"},
             {"25 December at noon", "0 12 25 12 *"},
             {"on the 1st and also on mondays at 6", "0 6 1 * 1"},
             {"last friday of the month at 18:00", "0 18 * * 5L"},
             {"every other tuesday at 9am", "every 2 weeks on tuesday at 09:00"},
             {"every 2nd day at 9am", "every 2 days at 09:00"},
             {"daily at 9am except dec 25 in Asia/Tokyo",
              "every day at 09:00 except dec 25 in Asia/Tokyo"}}) {
    BOOST_TEST(cron_of(words) == expected, words << " gives " << cron_of(words));
  }
}

BOOST_AUTO_TEST_CASE(what_is_unclear_is_refused) {
  for (const auto& [words, reason] : Pairs{{"every 7 minutes", "does not divide"},
                                           {"twice a week", "which days"},
                                           {"every 10 seconds", "faster"},
                                           {"daily at 9am sharpish", "'sharpish'"},
                                           {"every day at 25:00", "invalid hour 25"},
                                           {"every hour at night", "from when"},
                                           {"daily and weekly", "more than one"},
                                           {"from 9 to 17", "how often"},
                                           {"every 36 hours", "whole number"},
                                           {"on feb 30 at 09:00", "no such day"},
                                           {"april 31 at noon", "no such day"},
                                           {"", "the end"}}) {
    const std::string message = cron_of(words);
    BOOST_TEST(contains(message, reason), words << ": " << message);
  }
}

BOOST_AUTO_TEST_CASE(english) {
  for (const auto& [fields, expected] :
       Pairs{{"0 1-23/2 * * *", "every 2 hours from 01:00 to 23:00"},
             {"0 8-11,14-18 * * *", "every hour from 08:00 to 11:00 and from 14:00 to 18:00"},
             {"*/7 * * * *", "at minutes 0, 7, 14 ... 56 of every hour"},
             {"0 0 31 1,2 *", "at 00:00, on the 31st of January"},
             {"0 0 31 2 1", "at 00:00, every Monday in February"},
             {"0 0 1-7 * */7", "at 00:00, on the first Sunday of every month"},
             {"0 0 0 1 1 * 2030/2",
              "at 00:00, on the 1st of January, in 2030, 2032, 2034 ... 2098"}}) {
    BOOST_TEST(english_of(fields) == expected);
  }
}

BOOST_AUTO_TEST_CASE(a_description_reads_back_as_the_same_runs) {
  RandomSchedules random(14);
  for (int round = 0; round < 1500; ++round) {
    const std::string fields = random.schedule(5);
    const Timetable timetable = timetable_of(parse_cron(fields).schedule.value());
    const std::string words = describe(timetable);
    const auto read = claim::read_phrase(words);
    BOOST_TEST((words == "never" || (read && !phrase::first_difference(timetable, *read, {}))),
               fields << ": " << words);
    BOOST_TEST(claim::exact_words(timetable).value_or("").size() <= claim::longest_phrase);
    BOOST_TEST(claim::find_untrue(claim::find_statements(words), timetable, "") == nullptr,
               fields << ": " << words);
  }
}

BOOST_AUTO_TEST_CASE(the_quick_look_rules_out_nothing_that_could_accuse) {
  const std::vector<std::string_view> words =
      WordList(
          "at @ on every each 3 15 0630 9.30 9:30 :40 1st am p.m o'clock past half quarter to from "
          "- , twice x per a noon mon h day last odd backup of the in utc .")
          .all();
  const Timetable timetable = timetable_of(parse_cron("7,8 4,5 2,3 2,3 *").schedule.value());
  RandomSchedules random(3);
  int ruled_out = 0;
  for (int round = 0; round < 20'000; ++round) {
    std::string text;
    for (int count = random.between(1, 4); count > 0; --count) {
      (text +=
       words.at(static_cast<std::size_t>(random.between(0, static_cast<int>(words.size()) - 1)))) +=
          ' ';
    }
    if (!claim::may_tell_time(text)) {
      ++ruled_out;
      BOOST_TEST(claim::find_untrue(claim::find_statements(text), timetable, "") == nullptr, text);
    }
  }
  BOOST_TEST(ruled_out > 1000);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
