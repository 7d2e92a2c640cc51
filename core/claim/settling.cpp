#include "core/claim/settling.hpp"

#include <set>

#include "core/phrase/conversion.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::claim {

namespace {
using phrase::Error;
using phrase::Phrase;

Error unclear(std::string message, std::string suggestion) {
  return {Error::Kind::parse, std::move(message), std::nullopt, std::move(suggestion)};
}

int first_of(const ValueSet& values, int otherwise) {
  return values.empty() ? otherwise : values.values().front();
}

/// Settles all that a claim leaves open.
class PhraseMaker {
 public:
  PhraseMaker(const Claim& claim, const Timetable& like) : claim_(claim), like_(like) {
    for (const Rate rate : claim.rates) {
      (rate.is_within_day() ? short_rates_ : long_rates_).push_back(rate);
    }
  }

  [[nodiscard]] Result<Phrase, Error> make(std::string_view words) const {
    if (auto error = find_obstacle()) {
      return *error;
    }
    const Timetable days = pick_days();
    if (!days.has_days_from(first_year)) {
      return unclear("no such day exists", "");
    }
    auto hron = phrase::to_listed_phrase(days);
    const bool is_hron = static_cast<bool>(hron);
    Phrase made = is_hron ? std::move(*hron) : Phrase{};
    made.times = pick_times();
    made.zone = claim_.zones.empty()                               ? ""
                : equal_ignoring_case(claim_.zones.front(), "utc") ? "UTC"
                                                                   : claim_.zones.front();
    if (made.times.empty()) {
      return unclear("its times of day exclude each other", "");
    }
    if (skips_periods()) {
      return is_hron && count_periods(made) ? Result<Phrase, Error>(made)
                                            : unclear("cannot count periods with these days", "");
    }
    Phrase shortened = made;
    phrase::shorten_times(shortened);
    if (is_hron && phrase::to_string(shortened).size() <= longest_phrase) {
      return shortened;
    }
    made.repeat = phrase::EverydayRepeat{days, std::string(words)};
    made.during.clear();
    return made;
  }

 private:
  [[nodiscard]] int period() const { return long_rates_.empty() ? 0 : long_rates_.front().period; }
  [[nodiscard]] int step() const {
    return short_rates_.empty() ? 0 : short_rates_.front().period / short_rates_.front().count;
  }

  [[nodiscard]] std::optional<Error> find_obstacle() const {
    const auto differ = [](const std::vector<Rate>& rates) {
      return std::ranges::any_of(rates, [&](Rate rate) {
        return rate.period != rates.front().period || rate.count != rates.front().count;
      });
    };
    if (differ(short_rates_) || differ(long_rates_) || claim_.zones.size() > 1) {
      return unclear("it names more than one rate or zone", "");
    }
    if (!short_rates_.empty() && step() == 0) {
      return unclear("a phrase cannot repeat faster than every minute", "");
    }
    const bool has_end = !claim_.windows.empty() && claim_.windows.front().to;
    if (step() != 0 && (day % step() != 0 || short_rates_.front().period % step() != 0) &&
        !has_end) {
      return unclear("this interval does not divide the day evenly",
                     "say when it starts anew, as in 'from 00:00 to 23:59'");
    }
    if (period() % day != 0 && period() % month != 0) {
      return unclear("this interval is no whole number of days", "");
    }
    const bool lacks_days = period() != 0 && long_rates_.front().count > 1 && !claim_.has_days();
    if (lacks_days || (claim_.rates.empty() && !claim_.has_time_of_day() && !claim_.has_days())) {
      return unclear("it does not say on which days",
                     "name them, as in 'mondays and thursdays at 9am'");
    }
    if (step() == 0 && has_end && claim_.minutes.empty()) {
      return unclear("it does not say how often between these times",
                     "begin with a rate, as in 'every hour'");
    }
    const bool moves_in_day = claim_.first_late_hour || claim_.is_at_night;
    return moves_in_day && step() != 0 && !claim_.has_time_of_day()
               ? std::optional{unclear("it does not say from when to when",
                                       "add hours, as in 'from 22:00 to 05:00'")}
               : std::nullopt;
  }

  [[nodiscard]] std::vector<int> pick_times() const {
    std::set<int> times;
    for (const ClockTime time : claim_.times) {
      times.insert(time.minute);
    }
    const bool lists_all =
        step() == 0 ? claim_.minutes.empty()
                    : std::cmp_equal(times.size() * static_cast<std::size_t>(step()), day) ||
                          (short_rates_.front().count > 1 && times.size() > 1);
    if (!times.empty() && lists_all) {
      return {times.begin(), times.end()};
    }
    std::vector<int> own = minutes_of_day(like_);
    if (step() != 0 && short_rates_.front().count > 1 && !claim_.has_time_of_day() &&
        std::ssize(own) * step() == day) {
      return own;
    }
    const int usual = own.empty() ? 0 : own.front();
    if (step() == 0 && claim_.minutes.empty() && claim_.hours.empty()) {
      return {claim_.windows.empty() ? usual : claim_.windows.front().from};
    }
    return stepped_times(times.empty() ? usual : *times.begin());
  }

  /// `phase` is a time that the steps pass through, unless the claim names one.
  [[nodiscard]] std::vector<int> stepped_times(int phase) const {
    const int stride = step() == 0 ? hour : step();
    const std::vector<int> minutes = claim_.minutes.values();
    std::set<int> times;
    for (const Window& window :
         claim_.windows.empty() ? std::vector{Window{phase % stride}} : claim_.windows) {
      const int to = window.to.value_or(day - 1);
      for (const int minute : minutes.empty() ? std::vector{window.from % hour} : minutes) {
        for (int time = window.from / hour * hour + minute;
             time <= (to < window.from ? to + day : to); time += stride) {
          times.insert(time % day);
        }
      }
    }
    std::erase_if(times, [&](int time) {
      return !claim_.hours.empty() && !claim_.hours.contains(time / hour);
    });
    return {times.begin(), times.end()};
  }

  [[nodiscard]] Timetable pick_days() const {
    Timetable days = timetable_of(Schedule{});
    days.special = claim_.special;

    const bool is_monthly = period() != 0 && period() % month == 0;
    if (!claim_.weekdays.empty() || claim_.special.has_weekdays()) {
      days[FieldKind::day_of_week] = values_of(claim_.all_weekdays());
    } else if (period() != 0 && period() % week == 0 && !claim_.has_dates()) {
      days[FieldKind::day_of_week] =
          values_of(std::uint64_t{1} << first_of(like_[FieldKind::day_of_week], 0));
    }
    if (!claim_.dates.empty() || claim_.special.has_month_days()) {
      days[FieldKind::day_of_month] = claim_.dates;
    } else if (is_monthly && !claim_.has_days()) {
      days[FieldKind::day_of_month] =
          values_of(day_bit(std::max(first_of(like_[FieldKind::day_of_month], 1), 1)));
    }
    // "The 1st and the last Friday" are both days of the month; only a plain weekday can narrow
    // one.
    const bool adds_days =
        claim_.day_logic == DayLogic::either || (claim_.weekdays.empty() && !claim_.narrows_dates);
    if (adds_days && !days.is_full(FieldKind::day_of_month) &&
        !days.is_full(FieldKind::day_of_week)) {
      days.day_logic = DayLogic::either;
    }
    if (!claim_.months.empty()) {
      days[FieldKind::month] = claim_.months;
    } else if (is_monthly && year % period() == 0) {
      const int stride = period() / month;
      days[FieldKind::month] = ValueSet::progression(
          1 + (first_of(like_[FieldKind::month], 1) - 1) % stride, 12, stride);
    }
    days[FieldKind::year] = claim_.years.empty() ? days[FieldKind::year] : claim_.years;
    return days;
  }

  /// "Every 2 weeks", which no timetable can hold.
  [[nodiscard]] bool skips_periods() const {
    return period() > day && period() != week && year % period() != 0;
  }

  bool count_periods(Phrase& made) const {
    const auto* daily = std::get_if<phrase::DayRepeat>(&made.repeat);
    if (period() % month == 0) {
      made.interval = period() / month;
      return std::holds_alternative<phrase::MonthRepeat>(made.repeat) && claim_.months.empty();
    }
    const bool is_weekly = period() % week == 0;
    made.interval = period() / (is_weekly ? week : day);
    if (daily != nullptr && is_weekly) {
      made.repeat =
          phrase::WeekRepeat{{phrase::Days::Group::listed, values_of(daily->days.bits()).values()}};
    }
    return daily != nullptr && (is_weekly || !claim_.has_days());
  }

  const Claim& claim_;
  const Timetable& like_;
  std::vector<Rate> short_rates_;
  std::vector<Rate> long_rates_;
};

}  // namespace

Result<Phrase, Error> settle(const Claim& claim, const Timetable& like, std::string_view words) {
  return PhraseMaker(claim, like).make(words);
}

}  // namespace cronlint::claim
