#include <utility>

#include "core/phrase/comparison.hpp"
#include "core/phrase/conversion.hpp"
#include "core/phrase/evaluation.hpp"
#include "core/schedule/parse_cron.hpp"
#include "tests/support/linting.hpp"
#include "tests/support/random_schedules.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(phrase_test)

using Cases = std::vector<std::pair<std::string, std::string>>;

phrase::Phrase phrase_of(std::string_view text) {
  const auto parsed = phrase::parse(text);
  BOOST_REQUIRE_MESSAGE(static_cast<bool>(parsed), text);
  return *parsed;
}

std::string first_runs(std::string_view text) {
  const phrase::Phrase parsed = phrase_of(text);
  const Zone zone = *phrase::zone_of(parsed);
  std::vector<std::string> stamps;
  for (const Instant run :
       Runs(phrase::to_recurrence(parsed, {2028, 1, 1}), zone, at("2028-01-01"))) {
    if (stamps.size() == 3) {
      break;
    }
    stamps.push_back(zone.format(run).substr(2, 14));
  }
  return join(stamps, " ");
}

BOOST_AUTO_TEST_CASE(canonical_forms) {
  for (const auto& [text, canonical] :
       Cases{{"EVERY Weekdays AT 7:05", "every weekday at 07:05"},
             {"every tue,thu at 06:00,18:00", "every tuesday, thursday at 06:00, 18:00"},
             {"every 20 minutes from 8:00 to 10:00 on sat",
              "every 20 min from 08:00 to 10:00 on saturday"},
             {"every year on august 9 at 12:00 in Asia/Seoul",
              "every year on aug 9 at 12:00 in Asia/Seoul"}}) {
    BOOST_TEST(phrase::to_string(phrase_of(text)) == canonical);
    BOOST_TEST((phrase_of(canonical) == phrase_of(text)));
  }
}

BOOST_AUTO_TEST_CASE(runs) {
  for (const auto& [text, expected] : Cases{
           {"every month on the 31st at 04:00", "28-01-31T04:00 28-03-31T04:00 28-05-31T04:00"},
           {"every month on the last day at 04:00", "28-01-31T04:00 28-02-29T04:00 28-03-31T04:00"},
           {"every month on the second wednesday at 04:00 during may",
            "28-05-10T04:00 29-05-09T04:00 30-05-08T04:00"},
           {"every 3 weeks on tuesday at 04:00 starting 2028-01-10",
            "28-01-11T04:00 28-02-01T04:00 28-02-22T04:00"},
           {"every day at 04:00 except jan 2 until 2028-01-03", "28-01-01T04:00 28-01-03T04:00"},
           {"every 5 hours from 01:00 to 07:00", "28-01-01T01:00 28-01-01T06:00 28-01-02T01:00"},
           {"every year on feb 29 at 04:00", "28-02-29T04:00 32-02-29T04:00 36-02-29T04:00"},
           {"on 2028-03-26 at 02:15 in Europe/Berlin", "28-03-26T03:15"},
           {"on 2028-10-29 at 02:15 in Europe/Berlin", "28-10-29T02:15"},
           {"every month on the 30th at 04:00 during feb", ""}}) {
    BOOST_TEST(first_runs(text) == expected);
  }
}

BOOST_AUTO_TEST_CASE(errors_have_a_kind_and_a_place) {
  const auto misspelt = phrase::parse("every wekday at 09:00");
  BOOST_REQUIRE(!misspelt);
  BOOST_TEST(contains(phrase::display(misspelt.error(), "every wekday at 09:00"),
                      "every wekday at 09:00\n        ^^^^^^"));
  BOOST_TEST(contains(misspelt.error().suggestion, "weekday"));
  BOOST_TEST((phrase::parse("every day at $").error().kind == phrase::Error::Kind::lex));
  BOOST_TEST((phrase::parse("every day at").error().kind == phrase::Error::Kind::parse));
  BOOST_TEST((phrase::zone_of(phrase_of("every day at 01:00 in Mars/Base")).error().kind ==
              phrase::Error::Kind::eval));
  BOOST_TEST((phrase::to_cron(phrase_of("every 3 days at 01:00")).error().kind ==
              phrase::Error::Kind::cron));
}

BOOST_AUTO_TEST_CASE(a_verdict_does_not_depend_on_today) {
  const Timetable daily = timetable_of(parse_cron("0 4 * * *").schedule.value());
  for (const Date today : {Date{1999, 1, 1}, Date{2028, 6, 1}, Date{2099, 12, 31}}) {
    BOOST_TEST(
        !phrase::first_difference(daily, phrase_of("every day at 04:00"), today).has_value());
    BOOST_TEST(
        phrase::first_difference(daily, phrase_of("every day at 04:00 except 2031-05-05"), today)
            .has_value());
    BOOST_TEST(phrase::first_difference(daily, phrase_of("every day at 04:00 except feb 29"), today)
                   .has_value());
  }
}

BOOST_AUTO_TEST_CASE(exact_conversions_keep_the_runs) {
  RandomSchedules random(5);
  int converted = 0;
  for (int round = 0; round < 600; ++round) {
    const std::string text = random.schedule(5);
    const Timetable timetable = timetable_of(parse_cron(text).schedule.value());
    if (const auto exact = phrase::exact_phrase(timetable)) {
      ++converted;
      const Recurrence said = phrase::to_recurrence(phrase_of(phrase::to_string(*exact)), {});
      const Instant from = at("2027-01-01") + std::chrono::minutes{random.between(0, 9'000'000)};
      BOOST_TEST((next_run(said, {}, from) == next_run(to_recurrence(timetable), {}, from)), text);
    }
  }
  BOOST_TEST(converted > 20);
}

BOOST_AUTO_TEST_CASE(across_zones_the_first_difference_is_that_of_a_plain_walk) {
  const std::array zones{"UTC",           "Europe/Berlin",    "Europe/Paris",
                         "Europe/London", "America/New_York", "Australia/Lord_Howe"};
  RandomSchedules random(9);
  int agreeing = 0;
  for (int round = 0; round < 60; ++round) {
    const Zone cron_zone = *Zone::load(zones.at(static_cast<std::size_t>(random.between(0, 5))));
    const Zone phrase_zone = *Zone::load(zones.at(static_cast<std::size_t>(random.between(1, 3))));
    const int hour = random.between(1, 22);
    const int weekday = random.between(0, 6);
    const auto difference = cron_zone.period_at(at("2026-01-01")).offset -
                            phrase_zone.period_at(at("2026-01-01")).offset;
    const auto cron_hour =
        hour + std::chrono::duration_cast<std::chrono::hours>(difference).count();
    const Timetable timetable = timetable_of(
        parse_cron(fmt::format("30 {} * * {}", (cron_hour + 24) % 24, weekday)).schedule.value());
    const phrase::Phrase meant =
        phrase_of(fmt::format("every {} at {}:30", weekday_name(weekday), hour));

    Recurrence cron = to_recurrence(timetable);
    cron.clock_change = ClockChange::shift;
    std::optional<Instant> by_cron = phrase_zone.to_instant(midnight({2026, 1, 1}));
    std::optional<Instant> by_phrase = by_cron;
    while (by_cron == by_phrase && by_cron < at("2054-01-01")) {
      by_cron = next_run(cron, cron_zone, *by_cron);
      by_phrase = next_run(phrase::to_recurrence(meant, {}), phrase_zone, *by_phrase);
    }
    const auto found = phrase::first_difference(timetable, cron_zone, meant, phrase_zone);
    BOOST_REQUIRE(found.has_value() == (by_cron != by_phrase));
    BOOST_TEST((!found || found->time == cron_zone.to_local(*std::min(by_cron, by_phrase))));
    agreeing += found ? 0 : 1;
  }
  BOOST_TEST((agreeing > 10 && agreeing < 50));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
