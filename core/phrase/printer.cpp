#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/phrase/phrase.hpp"
#include "core/text/ascii.hpp"
#include "core/text/snippet.hpp"

namespace cronlint::phrase {
namespace {

template <typename Element, typename Print>
std::string print_list(const std::vector<Element>& list, Print print_element) {
  std::vector<std::string> parts(list.size());
  std::ranges::transform(list, parts.begin(), print_element);
  return join(parts, ", ");
}

std::string print_month(int month) {
  return lower_case(month_name(month).substr(0, 3));
}

std::string print_weekday(int weekday) {
  return lower_case(weekday_name(weekday));
}

std::string print_days(const Days& days) {
  constexpr std::array<std::string_view, 3> groups{"day", "weekday", "weekend"};
  return days.group == Days::Group::listed
             ? print_list(days.listed, print_weekday)
             : std::string(groups.at(static_cast<std::size_t>(days.group)));
}

std::string print_day(const CalendarDay& day) {
  return day.year ? cronlint::to_string(Date{*day.year, day.month, day.day})
                  : fmt::format("{} {}", print_month(day.month), day.day);
}

std::string print_target(const Target& target) {
  const std::string dates = print_list(target.dates, [](Bounds range) {
    return range.size() == 1 ? ordinal(range.min)
                             : fmt::format("{} to {}", ordinal(range.min), ordinal(range.max));
  });
  switch (target.type) {
    case Target::Type::last_day:
      return "the last day";
    case Target::Type::last_workday:
      return "the last weekday";
    case Target::Type::nearest_workday:
      return "the nearest weekday to " + dates;
    case Target::Type::next_workday:
      return "the next nearest weekday to " + dates;
    case Target::Type::previous_workday:
      return "the previous nearest weekday to " + dates;
    case Target::Type::nth_weekday:
      return fmt::format("the {} {}", ordinal_words.at(static_cast<std::size_t>(target.nth - 1)),
                         print_weekday(target.weekday));
    case Target::Type::last_weekday:
      return "the last " + print_weekday(target.weekday);
    case Target::Type::dates:
      break;
  }
  return "the " + dates;
}

struct RepeatPrinter {
  int interval;

  [[nodiscard]] std::string every(std::string_view unit) const {
    return interval == 1 ? fmt::format("every {}", unit)
                         : fmt::format("every {} {}s", interval, unit);
  }

  std::string operator()(const IntervalRepeat& repeat) const {
    const std::string_view one = repeat.in_hours ? "hour" : "minute";
    const std::string_view many = repeat.in_hours ? "hours" : "min";
    return fmt::format("every {} {} from {} to {}{}", interval, interval == 1 ? one : many,
                       clock_time(repeat.from), clock_time(repeat.to),
                       repeat.days ? " on " + print_days(*repeat.days) : "");
  }
  std::string operator()(const DayRepeat& repeat) const { return every(print_days(repeat.days)); }
  std::string operator()(const WeekRepeat& repeat) const {
    return fmt::format("{} on {}", every("week"), print_days(repeat.days));
  }
  std::string operator()(const MonthRepeat& repeat) const {
    return fmt::format("{} on {}", every("month"), print_target(repeat.target));
  }
  std::string operator()(const YearRepeat& repeat) const {
    if (repeat.month_first) {
      return fmt::format("{} on {}", every("year"),
                         print_day({std::nullopt, repeat.month, repeat.target.dates.front().min}));
    }
    return fmt::format("{} on {} of {}", every("year"), print_target(repeat.target),
                       print_month(repeat.month));
  }
  std::string operator()(const CalendarDay& day) const { return "on " + print_day(day); }

  std::string operator()(const EverydayRepeat& repeat) const { return repeat.words; }
};

}  // namespace

std::string to_string(const Phrase& phrase) {
  std::string text = std::visit(RepeatPrinter{phrase.interval}, phrase.repeat);
  const auto add_clause = [&](std::string_view keyword, const std::string& value) {
    if (!value.empty()) {
      text += fmt::format(" {} {}", keyword, value);
    }
  };
  const bool is_everyday = std::holds_alternative<EverydayRepeat>(phrase.repeat);
  add_clause("at", is_everyday ? "" : print_list(phrase.times, clock_time));
  add_clause("except", print_list(phrase.exceptions, [](const auto& exception) {
               const int* weekday = std::get_if<int>(&exception);
               return weekday != nullptr ? print_weekday(*weekday)
                                         : print_day(std::get<CalendarDay>(exception));
             }));
  add_clause("until", phrase.until ? print_day(*phrase.until) : "");
  add_clause("starting", phrase.starting ? cronlint::to_string(*phrase.starting) : "");
  add_clause("during", print_list(phrase.during, print_month));
  add_clause("in",
             contains(lower_case(text), lower_case(phrase.zone)) && is_everyday ? "" : phrase.zone);
  return text;
}

std::string_view to_string(Error::Kind kind) {
  constexpr std::array<std::string_view, 4> names{"lex", "parse", "eval", "cron"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string display(const Error& error, std::string_view input) {
  std::string shown = fmt::format("{} error: {}\n", to_string(error.kind), error.message);
  if (error.span) {
    const Snippet snippet = make_snippet(input, {0, input.size()}, *error.span);
    shown += fmt::format("  {}\n  {}\n", snippet.line, snippet.carets);
  }
  return error.suggestion.empty() ? shown : fmt::format("{}  help: {}\n", shown, error.suggestion);
}

}  // namespace cronlint::phrase
