#include <algorithm>
#include <utility>

#include <absl/time/time.h>

#include "core/dialect/reading.hpp"
#include "core/schedule/parse_cron.hpp"
#include "tests/support/linting.hpp"
#include "tests/support/random_schedules.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(run_times_test)

using std::chrono::minutes;

Timetable timetable_for(const std::string& text, std::string_view dialect = "generic") {
  return read_schedule(text, parse_cron(text).schedule.value(), *find_dialect(dialect)).timetable;
}

std::string runs_of(const std::string& text, std::string_view dialect, std::string_view zone_name,
                    std::string_view from, std::string_view to) {
  const Zone zone = Zone::load(zone_name).value();
  std::vector<std::string> stamps;
  for (const Instant run :
       Runs(to_recurrence(timetable_for(text, dialect)), zone, at(from), at(to))) {
    stamps.push_back(zone.format(run).substr(5));
  }
  return join(stamps, " ");
}

/// Written apart from the calendar code under test.
bool is_day_selected(const Item& item, FieldKind kind, absl::CivilDay day) {
  const auto weekday_of = [](absl::CivilDay each) {
    return (static_cast<int>(absl::GetWeekday(each)) + 1) % 7;
  };
  const absl::CivilDay first{absl::CivilMonth(day)};
  const int length = (absl::CivilDay(absl::CivilMonth(day) + 1) - 1).day();
  const auto is_nearest_workday = [&](int target) {
    for (const int distance : {0, -1, 1, -2, 2}) {
      const int near = target + distance;
      if (target <= length && near >= 1 && near <= length &&
          weekday_of(first + near - 1) % 6 != 0) {
        return near == day.day();
      }
    }
    return false;
  };
  if (const auto* last = item.as<Last>()) {
    return last->workday ? is_nearest_workday(length)
                         : day.day() == length - (last->offset ? last->offset->number : 0);
  }
  if (const auto* nearest = item.as<NearestWeekday>()) {
    return is_nearest_workday(nearest->day.number);
  }
  if (const auto* last = item.as<LastWeekday>()) {
    return weekday_of(day) == last->weekday.number && day.day() + 7 > length;
  }
  if (const auto* nth = item.as<NthWeekday>()) {
    return weekday_of(day) == nth->weekday.number && (day.day() + 6) / 7 == nth->nth.number;
  }
  return select(item, kind)
      .values.contains(kind == FieldKind::day_of_week ? weekday_of(day) : day.day());
}

bool is_minute_selected(const Schedule& schedule, const std::string& text, absl::CivilMinute time) {
  if (!schedule.hour().matches(time.hour()) || !schedule.minute().matches(time.minute()) ||
      !schedule.month().matches(time.month())) {
    return false;
  }
  const auto has_day = [&](FieldKind kind) {
    return std::ranges::any_of(schedule[kind].items, [&](const Item& item) {
      return is_day_selected(item, kind, absl::CivilDay(time));
    });
  };
  const bool needs_both = text[schedule[FieldKind::day_of_month].span.begin] == '*' ||
                          text[schedule[FieldKind::day_of_week].span.begin] == '*';
  return needs_both ? has_day(FieldKind::day_of_month) && has_day(FieldKind::day_of_week)
                    : has_day(FieldKind::day_of_month) || has_day(FieldKind::day_of_week);
}

/// Wakes each minute, as Vixie cron does. A fixed-time job gets every wall-clock minute exactly
/// once.
std::vector<Instant> run_minute_by_minute(const std::string& text, const std::string& zone_name,
                                          Instant from, Instant to) {
  const Schedule schedule = parse_cron(text).schedule.value();
  const bool is_fixed = text.front() != '*' && text[schedule[FieldKind::hour].span.begin] != '*';
  absl::TimeZone zone;
  BOOST_REQUIRE(absl::LoadTimeZone(zone_name, &zone));
  const auto wall_clock = [&](Instant now) {
    return absl::ToCivilMinute(absl::FromUnixSeconds(now.time_since_epoch().count()), zone);
  };
  std::vector<Instant> runs;
  absl::CivilMinute served = wall_clock(from);
  for (Instant now = from + minutes{1}; now <= to; now += minutes{1}) {
    if (!is_fixed && is_minute_selected(schedule, text, wall_clock(now))) {
      runs.push_back(now);
    }
    while (is_fixed && served < wall_clock(now)) {
      if (is_minute_selected(schedule, text, ++served)) {
        runs.push_back(now);
      }
    }
  }
  return runs;
}

void check_against_reference(const std::string& text, const std::string& zone_name, Instant from,
                             Instant to) {
  const Recurrence recurrence = to_recurrence(timetable_for(text));
  const Zone zone = Zone::load(zone_name).value();
  std::vector<Instant> forward;
  std::vector<Instant> backward;
  for (const Instant run : Runs(recurrence, zone, from, to)) {
    forward.push_back(run);
  }
  for (const Instant run :
       Runs(recurrence, zone, to + minutes{1}, from + minutes{1}, Direction::backward)) {
    backward.insert(backward.begin(), run);
  }
  BOOST_TEST((forward == run_minute_by_minute(text, zone_name, from, to)),
             text << " in " << zone_name << " from " << zone.format(from));
  BOOST_TEST((forward == backward), text);
  BOOST_TEST((forward.empty() || runs_at(recurrence, zone, forward.front())), text);
}

BOOST_AUTO_TEST_CASE(agree_with_the_reference_across_clock_changes) {
  RandomSchedules random(3);
  for (const auto& [zone, day] : {std::pair{"America/New_York", "2027-03-14"},
                                  {"America/New_York", "2041-11-03"},
                                  {"Europe/Berlin", "2027-03-28"},
                                  {"Europe/Berlin", "2027-10-31"},
                                  {"Australia/Lord_Howe", "2027-04-03"},
                                  {"Australia/Lord_Howe", "2027-10-02"}}) {
    for (int round = 0; round < 12; ++round) {
      const std::string hour =
          round % 2 == 0 ? std::to_string(random.between(1, 3)) : random.field(FieldKind::hour);
      check_against_reference(random.field(FieldKind::minute) + " " + hour + " * * *", zone,
                              at(day) - std::chrono::hours{3}, at(day) + std::chrono::hours{21});
    }
  }
}

BOOST_AUTO_TEST_CASE(days_agree_with_the_reference) {
  RandomSchedules random(4);
  for (int round = 0; round < 300; ++round) {
    std::string text = "0 0 " + random.field(FieldKind::day_of_month);
    text += " * " + random.field(FieldKind::day_of_week);
    const Schedule schedule = parse_cron(text).schedule.value();
    const Recurrence recurrence = to_recurrence(timetable_for(text));
    const Instant start = at("2027-01-01") + std::chrono::days{random.between(0, 20000)};
    for (Instant day = start; day < start + std::chrono::days{62}; day += std::chrono::days{1}) {
      const absl::CivilMinute time = absl::CivilMinute(1970) + day.time_since_epoch().count() / 60;
      BOOST_REQUIRE_MESSAGE(
          runs_at(recurrence, {}, day) == is_minute_selected(schedule, text, time),
          text << " on " << time);
    }
  }
}

BOOST_AUTO_TEST_CASE(daemons_differ_at_clock_changes) {
  BOOST_TEST(runs_of("0,30 2 * * *", "debian", "Europe/Berlin", "2027-03-28", "2027-03-28T12:00") ==
             "03-28T03:00:00+02:00 03-28T03:00:00+02:00");
  BOOST_TEST(runs_of("30 2 * * *", "debian", "Europe/Berlin", "2027-03-28", "2027-03-29") ==
             "03-28T03:00:00+02:00");
  BOOST_TEST(runs_of("30 2 * * *", "busybox", "Europe/Berlin", "2027-03-28", "2027-03-29") == "");
  BOOST_TEST(runs_of("30 2 * * *", "cronie", "Europe/Berlin", "2027-10-31", "2027-11-01") ==
             "10-31T02:30:00+02:00");
  BOOST_TEST(runs_of("30 2 * * *", "busybox", "Europe/Berlin", "2027-10-31", "2027-11-01") ==
             "10-31T02:30:00+02:00 10-31T02:30:00+01:00");
}

BOOST_AUTO_TEST_CASE(runs_end_with_2099) {
  BOOST_TEST(runs_of("0 0 30 2 *", "debian", "UTC", "2027-01-01", "2200-01-01") == "");
  BOOST_TEST(runs_of("0 0 1 1 *", "debian", "UTC", "2098-06-01", "2200-01-01") ==
             "01-01T00:00:00+00:00");
}

BOOST_AUTO_TEST_CASE(a_zone_is_never_a_path) {
  for (const std::string_view name :
       {"/dev/zero", "../../../dev/zero", "file:/dev/zero", "Europe", ""}) {
    BOOST_TEST(!Zone::load(name).has_value());
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
