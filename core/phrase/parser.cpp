#include <algorithm>
#include <array>
#include <span>

#include <fmt/format.h>

#include "core/phrase/lexer.hpp"
#include "core/phrase/phrase.hpp"
#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"
#include "core/text/suggestion.hpp"

namespace cronlint::phrase {
namespace {

constexpr auto keywords = std::to_array<std::string_view>(
    {"every", "day",    "days",    "weekday", "weekend",  "week",     "weeks",
     "month", "months", "year",    "years",   "minutes",  "hours",    "from",
     "the",   "last",   "nearest", "next",    "previous", "first",    "second",
     "third", "fourth", "fifth",   "except",  "until",    "starting", "during"});

/// After the first error every token is the end, so callers need not check.
class PhraseParser {
 public:
  explicit PhraseParser(std::string_view text, std::size_t offset = 0, Phrase phrase = {})
      : text_(text), token_(token_at(text, offset)), phrase_(std::move(phrase)) {}

  Result<Prefix, Error> parse(bool whole_text) {
    wants_suggestions_ = whole_text;
    if (accept({"every"})) {
      parse_repeat();
    } else if (accept({"on"})) {
      phrase_.repeat = parse_calendar_day();
      parse_times();
    } else {
      fail_expecting("'every' or 'on'");
    }
    return finish(whole_text);
  }

  Result<Prefix, Error> finish(bool whole_text) {
    parse_clauses();
    if (whole_text && token_.type != Token::Type::end) {
      const bool misplaced =
          is_one_of(lower_case(written()), {"except", "until", "starting", "during", "in"});
      fail_expecting(
          "the end of the phrase",
          misplaced ? "clauses go in the order except, until, starting, during, in" : "");
    }
    if (error_) {
      return *error_;
    }
    return Prefix{std::move(phrase_), consumed_};
  }

 private:
  [[nodiscard]] std::string_view written() const { return token_.span.of(text_); }
  [[nodiscard]] int number_at(std::size_t offset) const {
    return parse_digits(written().substr(offset, skip(written(), offset, is_digit) - offset));
  }

  void advance() {
    consumed_ = token_.span.end;
    token_ = error_ ? Token{} : token_at(text_, consumed_);
  }

  void fail(std::string message, std::string suggestion = {}) {
    if (!error_) {
      error_ = {token_.type == Token::Type::invalid ? Error::Kind::lex : Error::Kind::parse,
                std::move(message), token_.span, std::move(suggestion)};
    }
    token_ = {};
  }

  void fail_expecting(std::string_view expected, std::string suggestion = {}) {
    for (const auto words : {std::span<const std::string_view>(weekday_names),
                             std::span<const std::string_view>(month_names),
                             std::span<const std::string_view>(keywords)}) {
      const auto nearest = wants_suggestions_ && suggestion.empty() && written().size() > 3
                               ? nearest_word(written(), words)
                               : std::nullopt;
      if (nearest && !equal_ignoring_case(*nearest, written())) {
        suggestion = fmt::format("did you mean '{}'?", lower_case(*nearest));
      }
    }
    fail(fmt::format("expected {}, got {}", expected,
                     token_.type == Token::Type::end ? "the end" : quote(written())),
         std::move(suggestion));
  }

  bool accept(Token::Type type) {
    if (token_.type != type) {
      return false;
    }
    advance();
    return true;
  }

  bool accept(std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(
               words,
               [&](std::string_view word) { return equal_ignoring_case(word, written()); }) &&
           accept(Token::Type::word);
  }

  void expect(std::string_view word) {
    if (!accept({word})) {
      fail_expecting(fmt::format("'{}'", word));
    }
  }

  /// The index of the name at hand, which is then consumed.
  std::optional<int> accept_name(std::span<const std::string_view> names, bool abbreviated = true) {
    for (std::size_t index = 0; index < names.size(); ++index) {
      if (accept({names[index], abbreviated ? names[index].substr(0, 3) : names[index]})) {
        return static_cast<int>(index);
      }
    }
    return std::nullopt;
  }

  int parse_name(std::span<const std::string_view> names, std::string_view expected) {
    const auto index = accept_name(names);
    if (!index) {
      fail_expecting(expected);
    }
    return index.value_or(0);
  }

  int parse_weekday() { return parse_name(weekday_names, "a day of the week"); }
  int parse_month() { return parse_name(month_names, "a month") + 1; }

  template <typename Element, typename Parse>
  void parse_list(std::vector<Element>& list, Parse parse_element) {
    do {
      list.push_back(parse_element());
    } while (accept(Token::Type::comma));
  }

  void parse_repeat() {
    const bool counted = token_.type == Token::Type::number;
    if (counted) {
      phrase_.interval = number_at(0);
      if (!Bounds{1, 1'000'000}.contains(phrase_.interval)) {
        fail(fmt::format("invalid interval {}, must be 1-1000000", excerpt(written())));
      }
      advance();
    }
    const bool in_hours = accept({"hour", "hours", "hr", "hrs"});
    if (in_hours || accept({"min", "mins", "minute", "minutes"})) {
      parse_interval(in_hours);
      return;
    }
    if (accept({"week", "weeks"})) {
      expect("on");
      phrase_.repeat = WeekRepeat{parse_listed_days("a day of the week")};
    } else if (accept({"month", "months"})) {
      expect("on");
      expect("the");
      phrase_.repeat = MonthRepeat{parse_month_target()};
    } else if (accept({"year", "years"})) {
      expect("on");
      parse_year_target();
    } else if (!counted || accept({"day", "days"})) {
      phrase_.repeat =
          DayRepeat{counted ? Days{} : parse_days("a day, or a unit such as 'min' or 'month'")};
    } else {
      fail_expecting("'min', 'hours', 'days', 'weeks', 'months' or 'years'");
    }
    parse_times();
  }

  void parse_interval(bool in_hours) {
    if (!accept({"from"})) {
      fail_expecting("'from'", "an interval needs its hours, as in 'from 00:00 to 23:59'");
    }
    IntervalRepeat repeat{in_hours, parse_time()};
    expect("to");
    repeat.to = parse_time();
    if (accept({"on"})) {
      repeat.days = parse_days("'weekday', 'weekend' or a day of the week");
    }
    phrase_.repeat = repeat;
  }

  Days parse_days(std::string_view expected) {
    if (accept({"day", "days"})) {
      return {};
    }
    if (accept({"weekday", "weekdays"})) {
      return {Days::Group::weekday};
    }
    return accept({"weekend", "weekends"}) ? Days{Days::Group::weekend}
                                           : parse_listed_days(expected);
  }

  Days parse_listed_days(std::string_view expected) {
    Days days{Days::Group::listed};
    parse_list(days.listed, [&] {
      return days.listed.empty() ? parse_name(weekday_names, expected) : parse_weekday();
    });
    return days;
  }

  void parse_times() {
    expect("at");
    parse_list(phrase_.times, [&] { return parse_time(); });
  }

  int parse_time() {
    if (token_.type != Token::Type::time) {
      fail_expecting("a time", "write times on the 24-hour clock, as in 09:00");
      return 0;
    }
    const int hour = number_at(0);
    const int minute = number_at(written().size() - 2);
    if (hour > 23 || minute > 59) {
      fail(hour > 23 ? fmt::format("invalid hour {}, must be 0-23", hour)
                     : fmt::format("invalid minute {}, must be 0-59", minute));
    }
    advance();
    return hour * 60 + minute;
  }

  int parse_day(Bounds legal, bool suffix_is_optional = false) {
    if (token_.type != Token::Type::ordinal &&
        !(suffix_is_optional && token_.type == Token::Type::number)) {
      fail_expecting(suffix_is_optional ? "a day of the month" : "a day such as '1st'");
      return 1;
    }
    const int day = number_at(0);
    if (!legal.contains(day)) {
      fail(fmt::format("invalid day {}, must be {}-{}", excerpt(written()), legal.min, legal.max));
    }
    advance();
    return day;
  }

  static Bounds days_of(int month) { return {1, Month(2000, month).length}; }

  /// "last day" is not among these: only months have it.
  std::optional<Target> accept_counted_day() {
    if (const auto nth = accept_name(ordinal_words, false)) {
      return Target{.type = Target::Type::nth_weekday, .weekday = parse_weekday(), .nth = *nth + 1};
    }
    if (!accept({"last"})) {
      return std::nullopt;
    }
    if (std::holds_alternative<MonthRepeat>(phrase_.repeat) && accept({"day"})) {
      return Target{Target::Type::last_day};
    }
    return accept({"weekday"})
               ? Target{Target::Type::last_workday}
               : Target{.type = Target::Type::last_weekday, .weekday = parse_weekday()};
  }

  Target parse_month_target() {
    phrase_.repeat = MonthRepeat{};
    if (auto counted = accept_counted_day()) {
      return *counted;
    }
    Target target;
    if (token_.type != Token::Type::word) {
      parse_list(target.dates, [&] {
        const int first = parse_day({1, 31});
        return Bounds{first, accept({"to"}) ? parse_day({first, 31}) : first};
      });
      return target;
    }
    if (accept({"next"})) {
      target.type = Target::Type::next_workday;
    } else {
      target.type =
          accept({"previous"}) ? Target::Type::previous_workday : Target::Type::nearest_workday;
    }
    if (!accept({"nearest"})) {
      fail_expecting(target.type == Target::Type::nearest_workday
                         ? "a day such as '1st', 'last day' or 'first monday'"
                         : "'nearest'");
    }
    expect("weekday");
    expect("to");
    const int day = parse_day({1, 31});
    target.dates = {{day, day}};
    return target;
  }

  void parse_year_target() {
    YearRepeat repeat{.month_first = !accept({"the"})};
    const Token day_token = token_;
    int day = 0;
    if (repeat.month_first) {
      repeat.month = parse_month();
      day = parse_day(days_of(repeat.month), true);
    } else {
      const auto counted = accept_counted_day();
      repeat.target = counted.value_or(Target{});
      day = counted ? 0 : parse_day({1, 31});
      expect("of");
      repeat.month = parse_month();
    }
    if (day > days_of(repeat.month).max) {
      token_ = day_token;
      parse_day(days_of(repeat.month));
    }
    if (day != 0) {
      repeat.target.dates = {{day, day}};
    }
    phrase_.repeat = repeat;
  }

  Date parse_date() {
    if (token_.type != Token::Type::date) {
      fail_expecting("a date such as 2027-01-31");
      return {};
    }
    const Date date{number_at(0), number_at(5), number_at(8)};
    if (!is_valid(date)) {
      fail(fmt::format("invalid date {}", written()));
    }
    advance();
    return date;
  }

  CalendarDay parse_calendar_day() {
    if (token_.type == Token::Type::date) {
      const Date date = parse_date();
      return {date.year, date.month, date.day};
    }
    const int month = parse_name(month_names, "a date such as 'dec 25' or 2027-12-25") + 1;
    return {std::nullopt, month, parse_day(days_of(month), true)};
  }

  void parse_clauses() {
    if (accept({"except"})) {
      parse_list(phrase_.exceptions, [&]() -> std::variant<CalendarDay, int> {
        if (const auto weekday = accept_name(weekday_names)) {
          return *weekday;
        }
        return parse_calendar_day();
      });
    }
    if (accept({"until"})) {
      phrase_.until = parse_calendar_day();
    }
    if (accept({"starting"})) {
      phrase_.starting = parse_date();
    }
    if (accept({"during"})) {
      parse_list(phrase_.during, [&] { return parse_month(); });
    }
    if (accept({"in"})) {
      if (written().empty() || !is_letter(written().front())) {
        fail_expecting("a time zone such as Europe/Berlin");
      }
      phrase_.zone = written();
      advance();
    }
  }

  std::string_view text_;
  Token token_;
  std::size_t consumed_ = 0;
  Phrase phrase_;
  /// A walk tries many lines that are no phrase, and finding the nearest word is slow.
  bool wants_suggestions_ = true;
  std::optional<Error> error_;
};

}  // namespace

bool begins_like_phrase(std::string_view text) {
  return is_one_of(lower_case(token_at(text, 0).span.of(text)), {"every", "on"});
}

Result<Prefix, Error> parse_prefix(std::string_view text) {
  return PhraseParser(text).parse(false);
}

Result<Phrase, Error> parse(std::string_view text) {
  auto parsed = PhraseParser(text).parse(true);
  if (!parsed) {
    return parsed.error();
  }
  return std::move(parsed->phrase);
}

Result<Phrase, Error> parse_clauses(std::string_view text, std::size_t offset, Phrase phrase) {
  auto parsed = PhraseParser(text, offset, std::move(phrase)).finish(true);
  if (!parsed) {
    return parsed.error();
  }
  return std::move(parsed->phrase);
}

}  // namespace cronlint::phrase
