#include "core/schedule/timetable.hpp"

#include <array>
#include <bit>

#include <fmt/format.h>

#include "core/schedule/names.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

std::uint64_t bit_at(int position) {
  return position >= 0 && position < 64 ? std::uint64_t{1} << static_cast<unsigned>(position) : 0;
}

/// The days that `day_for` gives for the set bits.
template <typename DayFor>
DayMask days_for_bits(std::uint64_t bits, DayFor day_for) {
  DayMask days = 0;
  for (; bits != 0; bits &= bits - 1) {
    days |= day_bit(day_for(std::countr_zero(bits)));
  }
  return days;
}

struct Selector {
  FieldKind kind;
  int sunday;

  [[nodiscard]] int position(const Value& value) const { return position_of(value, kind, sunday); }

  [[nodiscard]] Selection over(const Range& range, int step) const {
    const Bounds bounds = legal_range(kind);
    int first = position(range.first);
    const int last = position(range.last);
    if (kind == FieldKind::day_of_week && first == 7 && last != 7) {
      first = 0;
    }
    if (first > last && bounds.contains(first) && bounds.contains(last)) {
      return {cyclic_progression(first, last, step, bounds)};
    }
    ValueSet values = ValueSet::progression(first, last, step);
    if (kind == FieldKind::day_of_week && values.contains(7)) {
      values.erase(7);
      values.insert(0);
    }
    return {values};
  }

  Selection operator()(const Value& value) const { return over({value, value}, 1); }
  Selection operator()(const Range& range) const { return over(range, 1); }
  Selection operator()(const Step& step) const {
    return over(step.range, std::max(step.size.number, 1));
  }
  Selection operator()(const Random& random) const { return over(random.window, 1); }
  Selection operator()(Unspecified /*term*/) const { return {all_values(kind)}; }
  Selection operator()(const Last& last) const {
    Selection selection;
    if (kind == FieldKind::day_of_week) {
      selection.values.insert(6);  // Quartz: the last day of the week.
    } else {
      (last.workday ? selection.special.workday_before_last : selection.special.before_last) =
          bit_at(last.offset ? last.offset->number : 0);
    }
    return selection;
  }
  Selection operator()(const NearestWeekday& nearest) const {
    return {.special = {.nearest_workday = bit_at(nearest.day.number)}};
  }
  Selection operator()(const LastWeekday& last) const {
    return {.special = {.last_weekday = bit_at(position(last.weekday) % 7)}};
  }
  Selection operator()(const NthWeekday& nth) const {
    return {.special = {.nth_weekday = bit_at(7 * (std::min(nth.nth.number, 9) - 1) +
                                              position(nth.weekday) % 7)}};
  }
  Selection operator()(Opaque /*term*/) const { return {}; }
  Selection operator()(Malformed /*term*/) const { return {}; }
};

}  // namespace

SpecialDays& SpecialDays::operator|=(const SpecialDays& other) {
  before_last |= other.before_last;
  workday_before_last |= other.workday_before_last;
  nearest_workday |= other.nearest_workday;
  last_weekday |= other.last_weekday;
  nth_weekday |= other.nth_weekday;
  return *this;
}

Selection& Selection::operator|=(const Selection& other) {
  values |= other.values;
  special |= other.special;
  return *this;
}

bool Timetable::is_full(FieldKind kind) const {
  return all_values(kind).is_subset_of((*this)[kind]);
}

bool Timetable::has_times() const {
  return !(*this)[FieldKind::second].empty() && !(*this)[FieldKind::minute].empty() &&
         !(*this)[FieldKind::hour].empty();
}

DayMask Timetable::days_in(const Month& month) const {
  if (!(*this)[FieldKind::month].contains(month.month) ||
      !(*this)[FieldKind::year].contains(month.year)) {
    return 0;
  }
  const int last_target = month.length + (workday_from_next_month ? 1 : 0);
  const auto workday = [&](int day) {
    return day >= 1 && day <= last_target ? month.nearest_workday(day) : 0;
  };
  const DayMask by_date =
      (*this)[FieldKind::day_of_month].bits() |
      days_for_bits(special.before_last, [&](int offset) { return month.length - offset; }) |
      days_for_bits(special.workday_before_last,
                    [&](int offset) { return workday(month.length - offset); }) |
      days_for_bits(special.nearest_workday, workday);
  const DayMask by_weekday =
      month.days_on((*this)[FieldKind::day_of_week].bits()) |
      days_for_bits(special.last_weekday,
                    [&](int weekday) { return month.last_weekday(weekday); }) |
      days_for_bits(special.nth_weekday,
                    [&](int bit) { return month.nth_weekday(bit % 7, bit / 7 + 1); });
  return (day_logic == DayLogic::both ? by_date & by_weekday : by_date | by_weekday) &
         month.all_days();
}

bool Timetable::has_days_from(int year) const {
  const int end =
      is_full(FieldKind::year) ? std::min(year + calendar_cycle_years, last_year) : last_year;
  for (; year <= end; ++year) {
    for (std::uint64_t months = (*this)[FieldKind::month].bits();
         months != 0 && (*this)[FieldKind::year].contains(year); months &= months - 1) {
      if (days_in({year, std::countr_zero(months)}) != 0) {
        return true;
      }
    }
  }
  return false;
}

bool Timetable::implies(const Timetable& other) const {
  if (!has_times() || !has_days_from(first_year)) {
    return true;
  }
  for (const FieldKind kind : {FieldKind::second, FieldKind::minute, FieldKind::hour}) {
    if (!(*this)[kind].is_subset_of(other[kind])) {
      return false;
    }
  }
  for (Month month(first_year, 1); month.year <= last_year; month = month.plus(1)) {
    if ((days_in(month) & ~other.days_in(month)) != 0) {
      return false;
    }
  }
  return true;
}

const ValueSet& all_values(FieldKind kind) {
  static const auto sets = [] {
    std::array<ValueSet, 7> full;
    for (const FieldKind each : all_field_kinds) {
      full[index_of(each)] = ValueSet::progression(legal_range(each).min, legal_range(each).max);
    }
    return full;
  }();
  return sets[index_of(kind)];
}

ValueSet values_of(std::uint64_t bits) {
  ValueSet values;
  for (; bits != 0; bits &= bits - 1) {
    values.insert(std::countr_zero(bits));
  }
  return values;
}

ValueSet cyclic_progression(int first, int last, int step, Bounds bounds) {
  ValueSet values;
  const int length = ((last - first) % bounds.size() + bounds.size()) % bounds.size();
  for (int distance = 0; distance <= length; distance += step) {
    values.insert(bounds.min + (first - bounds.min + distance) % bounds.size());
  }
  return values;
}

int position_of(const Value& value, FieldKind kind, int sunday) {
  const bool counted = value.spelling == Spelling::digits || value.spelling == Spelling::seven;
  return kind == FieldKind::day_of_week && counted ? written_number(value) - sunday : value.number;
}

Selection select(const Item& item, FieldKind kind, int sunday) {
  return std::visit(Selector{kind, sunday}, item.term);
}

Selection select(const Field& field) {
  if (!field.present()) {
    return {field.kind == FieldKind::second ? ValueSet::progression(0, 0) : all_values(field.kind)};
  }
  Selection selection;
  for (const Item& item : field.items) {
    selection |= select(item, field.kind);
  }
  return selection;
}

bool begins_with_wildcard(const Field& field) {
  if (!field.present() || field.items.front().as<Unspecified>() != nullptr) {
    return true;
  }
  const Range* range = field.items.front().range();
  return range != nullptr && range->form == RangeForm::wildcard;
}

bool has_random_value(const Schedule& schedule) {
  return std::ranges::any_of(schedule.fields(), [](const Field& field) {
    return std::ranges::any_of(field.items,
                               [](const Item& item) { return item.as<Random>() != nullptr; });
  });
}

Timetable timetable_of(const Schedule& schedule) {
  Timetable timetable;
  for (const Field& field : schedule.fields()) {
    const Selection selection = select(field);
    timetable[field.kind] = selection.values;
    timetable.special |= selection.special;
  }
  if (!begins_with_wildcard(schedule[FieldKind::day_of_month]) &&
      !begins_with_wildcard(schedule[FieldKind::day_of_week])) {
    timetable.day_logic = DayLogic::either;
  }
  return timetable;
}

std::vector<int> minutes_of_day(const Timetable& timetable) {
  const std::vector<int> minutes = timetable[FieldKind::minute].values();
  std::vector<int> times;
  for (const int hour : timetable[FieldKind::hour].values()) {
    for (const int minute : minutes) {
      times.push_back(hour * 60 + minute);
    }
  }
  return times;
}

Recurrence to_recurrence(const Timetable& timetable) {
  Recurrence recurrence{
      .days = [timetable](const Month& month) { return timetable.days_in(month); },
      .clock_change = timetable.clock_change};
  recurrence.times.seconds = timetable[FieldKind::second].bits();
  for (std::size_t hour = 0; hour < recurrence.times.minutes.size(); ++hour) {
    if (timetable[FieldKind::hour].contains(static_cast<int>(hour))) {
      recurrence.times.minutes[hour] = timetable[FieldKind::minute].bits();
    }
  }
  return recurrence;
}

std::string to_list(const ValueSet& values, int added) {
  std::vector<std::string> parts;
  for (const int first : values.values()) {
    if (values.contains(first - 1)) {
      continue;
    }
    int last = first;
    while (values.contains(last + 1)) {
      ++last;
    }
    parts.push_back(first == last ? std::to_string(first + added)
                                  : fmt::format("{}{}{}", first + added,
                                                last == first + 1 ? ',' : '-', last + added));
  }
  return join(parts, ",");
}

}  // namespace cronlint
