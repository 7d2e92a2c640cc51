#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/schedule/field_kind.hpp"
#include "core/schedule/timetable.hpp"
#include "core/text/result.hpp"
#include "core/text/span.hpp"
#include "core/time/calendar.hpp"

// The hron language: "every weekday at 09:00 except dec 25". Times are minutes of the day.
namespace cronlint::phrase {

struct Days {
  enum class Group : std::uint8_t { day, weekday, weekend, listed };

  Group group = Group::day;
  /// Sunday is 0.
  std::vector<int> listed;

  /// Bit 0 is Sunday.
  [[nodiscard]] std::uint64_t bits() const;
  friend bool operator==(const Days&, const Days&) = default;
};

/// Without a year it comes round every year.
struct CalendarDay {
  std::optional<int> year;
  int month = 1;
  int day = 1;

  friend bool operator==(const CalendarDay&, const CalendarDay&) = default;
};

/// Which days of a month.
struct Target {
  enum class Type : std::uint8_t {
    dates,
    last_day,
    last_workday,
    nearest_workday,
    next_workday,
    previous_workday,
    nth_weekday,
    last_weekday
  };

  Type type = Type::dates;
  /// For `dates`; the three workday types that name a date have just that one.
  std::vector<Bounds> dates;
  int weekday = 0;
  int nth = 0;

  friend bool operator==(const Target&, const Target&) = default;
};

struct IntervalRepeat {
  bool in_hours = false;
  int from = 0;
  int to = 0;
  std::optional<Days> days;

  friend bool operator==(const IntervalRepeat&, const IntervalRepeat&) = default;
};

struct DayRepeat {
  Days days;

  friend bool operator==(const DayRepeat&, const DayRepeat&) = default;
};

struct WeekRepeat {
  Days days;

  friend bool operator==(const WeekRepeat&, const WeekRepeat&) = default;
};

struct MonthRepeat {
  Target target;

  friend bool operator==(const MonthRepeat&, const MonthRepeat&) = default;
};

struct YearRepeat {
  int month = 1;
  Target target;
  /// "dec 25" rather than "the 25th of dec".
  bool month_first = false;

  friend bool operator==(const YearRepeat&, const YearRepeat&) = default;
};

/// Days that everyday English can say and hron cannot, such as "on the 1st, and also on Mondays".
struct EverydayRepeat {
  /// Its time fields mean nothing.
  Timetable days;
  /// How it is printed, with its times.
  std::string words;

  friend bool operator==(const EverydayRepeat&, const EverydayRepeat&) = default;
};

struct Phrase {
  std::variant<IntervalRepeat, DayRepeat, WeekRepeat, MonthRepeat, YearRepeat, CalendarDay,
               EverydayRepeat>
      repeat;
  /// The number after "every".
  int interval = 1;
  /// Empty for an IntervalRepeat.
  std::vector<int> times;
  /// Dates, and weekdays by number.
  std::vector<std::variant<CalendarDay, int>> exceptions;
  std::optional<CalendarDay> until;
  std::optional<Date> starting;
  std::vector<int> during;
  /// Empty where the phrase names none.
  std::string zone;

  friend bool operator==(const Phrase&, const Phrase&) = default;
};

struct Error {
  enum class Kind : std::uint8_t { lex, parse, eval, cron };

  Kind kind = Kind::parse;
  std::string message;
  std::optional<Span> span;
  std::string suggestion;
};

std::string_view to_string(Error::Kind kind);
/// The message, the input with carets under the span, and the suggestion.
std::string display(const Error& error, std::string_view input);

/// Whether the first word is "every" or "on".
bool begins_like_phrase(std::string_view text);

Result<Phrase, Error> parse(std::string_view text);

/// Adds to a phrase the clauses, from "except" to "in", that make up a text from `offset` on.
Result<Phrase, Error> parse_clauses(std::string_view text, std::size_t offset, Phrase phrase);

struct Prefix {
  Phrase phrase;
  std::size_t size = 0;
};

/// Parses the phrase that a longer text begins with. Its errors suggest no word.
Result<Prefix, Error> parse_prefix(std::string_view text);

/// The canonical form, which parses back to an equal value.
std::string to_string(const Phrase& phrase);

}  // namespace cronlint::phrase
