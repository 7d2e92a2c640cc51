#include "core/claim/contradiction.hpp"

#include <bit>
#include <set>

#include "core/text/ascii.hpp"

namespace cronlint::claim {

namespace {

/// The things that a claim can say of a job, and be wrong in.
struct Aspects {
  bool rate = false;
  bool time = false;
  bool days = false;

  [[nodiscard]] bool any() const { return rate || time || days; }

  friend Aspects operator&(Aspects left, Aspects right) {
    return {left.rate && right.rate, left.time && right.time, left.days && right.days};
  }
};

Aspects aspects_of(const Claim& claim) {
  return {!claim.rates.empty(), claim.has_time_of_day(), claim.has_days() || !claim.months.empty()};
}

constexpr int time_of_day(int minute) {
  return (minute % day + day) % day;
}

constexpr std::uint64_t rotate_week(std::uint64_t weekdays, int days) {
  const auto forward = static_cast<unsigned>((days + 7) % 7);
  return (weekdays << forward | weekdays >> (7 - forward)) & whole_week;
}

/// By how many minutes a clock in one zone may be ahead of that in another. Zero comes first.
std::vector<int> zone_differences() {
  std::vector<int> differences{0};
  for (int hours = 1; hours <= 14; ++hours) {
    differences.insert(differences.end(), {hours * hour, -hours * hour});
  }
  for (const int minutes : {210, 270, 330, 345, 390, 570, 630}) {
    differences.insert(differences.end(), {minutes, -minutes});
  }
  return differences;
}

/// Holds claims against the runs of one job.
class Judge {
 public:
  Judge(const Timetable& timetable, std::string_view zone)
      : job_(timetable), zone_(zone), runs_(minutes_of_day(timetable)) {
    job_[FieldKind::year] = all_values(FieldKind::year);
    if (job_.day_logic == DayLogic::either &&
        (job_.is_full(FieldKind::day_of_month) || job_.is_full(FieldKind::day_of_week))) {
      job_[FieldKind::day_of_month] = all_values(FieldKind::day_of_month);
      job_[FieldKind::day_of_week] = all_values(FieldKind::day_of_week);
    }
  }

  [[nodiscard]] Aspects faults_of(const Claim& claim) const {
    const std::vector<int> shifts = shifts_that_fit(claim);
    return {!rates_hold(claim), shifts.empty() || !numbers_hold(claim), !days_hold(claim, shifts)};
  }

 private:
  /// Of several rates of a kind, one is enough.
  [[nodiscard]] bool rates_hold(const Claim& claim) const {
    const auto hold = [&](bool within_day) {
      auto rates = claim.rates;
      std::erase_if(rates, [&](Rate rate) { return rate.is_within_day() != within_day; });
      return rates.empty() || std::ranges::any_of(rates, [&](Rate rate) {
               return within_day ? short_rate_holds(rate, claim) : long_rate_holds(rate, claim);
             });
    };
    return hold(true) && hold(false);
  }

  /// The job may rest for part of the day, or space its runs unevenly. Seconds are up to its
  /// command.
  [[nodiscard]] bool short_rate_holds(Rate rate, const Claim& claim) const {
    if (rate.period >= hour && claim.minutes.size() > 1) {
      return claim.minutes == job_[FieldKind::minute];
    }
    const auto count = static_cast<int>(runs_.size());
    if (rate.period == 0 || count * rate.period == day * rate.count) {
      return true;
    }
    if (rate.count > 1 && rate.period >= hour) {
      return rate.period == hour && job_[FieldKind::minute].size() == rate.count;
    }
    const auto on_time = std::ranges::count_if(runs_, [&](int run) {
      const auto next = std::ranges::upper_bound(runs_, run);
      return (next == runs_.end() ? runs_.front() + day : *next) - run == rate.period;
    });
    return rate.count > 1 || (on_time > 0 && 2 * on_time >= count - 1) ||
           (rate.period < hour && job_[FieldKind::minute].size() * rate.period == hour);
  }

  [[nodiscard]] bool long_rate_holds(Rate rate, const Claim& claim) const {
    if (runs_.size() > 1 && !claim.has_time_of_day() && !claim.has_rate_within_day()) {
      return false;
    }
    if (claim.has_days()) {
      return rate.period != month || !claim.months.empty() || job_.is_full(FieldKind::month);
    }
    const double ratio =
        days_in_a_year(rate.period < month) * static_cast<double>(rate.period) / year / rate.count;
    // Five days in seven pass for "daily", and `*/14` for "every 14 days".
    const bool is_too_rare = ratio < 0.71;
    const bool is_too_frequent = ratio > 1.4;

    // Cron cannot say these two, so the job starts more often and decides by itself.
    const bool is_month_end = rate.period >= month && job_[FieldKind::day_of_month].is_subset_of(
                                                          ValueSet::progression(28, 31));
    const bool skips_weeks =
        rate.period > week && rate.period % week == 0 && days_in_a_year(true) <= 53;
    return !is_too_rare && (!is_too_frequent || is_month_end || skips_weeks);
  }

  [[nodiscard]] int days_in_a_year(bool in_all_months) const {
    constexpr int leap_year = 2028;
    Timetable days = job_;
    days[FieldKind::month] = in_all_months ? all_values(FieldKind::month) : days[FieldKind::month];
    int count = 0;
    for (int number = 1; number <= 12; ++number) {
      count += std::popcount(days.days_in({leap_year, number}));
    }
    return count;
  }

  [[nodiscard]] bool is_in_own_zone(const Claim& claim) const {
    return !claim.zones.empty() && std::ranges::all_of(claim.zones, [&](std::string_view zone) {
      return equal_ignoring_case(zone, zone_);
    });
  }

  /// The differences between zones under which the times are right.
  [[nodiscard]] std::vector<int> shifts_that_fit(const Claim& claim) const {
    if (claim.times.empty() && claim.windows.empty()) {
      return {0};
    }
    std::vector<int> shifts = zone_differences();
    if (is_in_own_zone(claim)) {
      const bool is_unmarked = std::ranges::any_of(claim.times, &ClockTime::may_be_after_noon);
      shifts = {0, is_unmarked ? 12 * hour : 0};
    }
    std::erase_if(shifts, [&](int shift) {
      return !times_hold(claim, shift) || !windows_hold(claim, shift);
    });
    return shifts;
  }

  /// A time at which the job does not run may be another line's, or the same one in another zone.
  [[nodiscard]] bool times_hold(const Claim& claim, int shift) const {
    const auto is_named = [&](int run) {
      return std::ranges::any_of(claim.times, [&](ClockTime time) {
        const int slack = time.is_round && shift == 0 ? 10 : 0;
        return time_of_day(run - time.minute - shift + slack) <= 2 * slack;
      });
    };
    const bool has_more_runs =
        claim.has_rate_within_day() || !claim.windows.empty() || !claim.minutes.empty();
    return claim.times.empty() || (has_more_runs ? std::ranges::any_of(runs_, is_named)
                                                 : std::ranges::all_of(runs_, is_named));
  }

  /// "Until 17" may take in all of that hour.
  [[nodiscard]] bool windows_hold(const Claim& claim, int shift) const {
    if (std::ranges::any_of(claim.windows, [](const Window& window) { return !window.to; })) {
      return std::ranges::any_of(claim.windows,
                                 [&](const Window& window) {
                                   return std::ranges::binary_search(
                                       runs_, time_of_day(window.from + shift));
                                 }) ||
             runs_.size() >= 24;
    }
    const auto is_inside = [&](int run) {
      return std::ranges::any_of(claim.windows, [&](const Window& window) {
        const int length = time_of_day(*window.to - window.from - 1) + 1;
        return time_of_day(run - shift - window.from + hour) < length + 2 * hour;
      });
    };
    return claim.windows.empty() || !claim.times.empty() || std::ranges::all_of(runs_, is_inside);
  }

  [[nodiscard]] bool numbers_hold(const Claim& claim) const {
    const bool shares_minute = (claim.minutes.bits() & job_[FieldKind::minute].bits()) != 0;
    return (claim.minutes.empty() || shares_minute) &&
           (claim.hours.empty() || claim.hours.size() == job_[FieldKind::hour].size());
  }

  /// Which of the day before, the day itself and the day after a run may be on.
  [[nodiscard]] std::set<int> day_offsets(const Claim& claim,
                                          const std::vector<int>& shifts) const {
    std::vector<int> moments(claim.times.size());
    std::ranges::transform(claim.times, moments.begin(), &ClockTime::minute);
    for (const Window& window : claim.windows) {
      moments.insert(
          moments.end(),
          {window.from, window.from + time_of_day(window.to.value_or(window.from) - window.from)});
    }
    if (moments.empty() && !claim.zones.empty() && !is_in_own_zone(claim)) {
      return {-1, 0, 1};
    }
    std::set<int> offsets;
    // A job that runs at the very times named is in the zone of the claim.
    for (const int shift : shifts.empty() || shifts.front() == 0 ? std::vector{0} : shifts) {
      for (const int moment : moments.empty() ? std::vector{0} : moments) {
        offsets.insert((moment + shift + day) / day - 1);
      }
    }
    const bool is_at_midnight = std::ranges::any_of(
        claim.times, [](ClockTime time) { return time.minute == 0 && time.is_round; });
    if ((claim.is_at_night || is_at_midnight) && runs_.front() < 6 * hour) {
      offsets.insert(1);
    }
    return offsets;
  }

  [[nodiscard]] bool days_hold(const Claim& claim, const std::vector<int>& shifts) const {
    const std::uint64_t weekdays = job_[FieldKind::day_of_week].bits();
    if (!claim.has_days() && std::ranges::any_of(claim.rates, &Rate::spares_no_day) &&
        weekdays != whole_week) {
      return false;
    }
    const std::set<int> offsets = day_offsets(claim, shifts);
    // The job tests for days such as "the last Friday" itself, and a zone may move the 1st.
    if (claim.special.any() || job_.special.any() ||
        (claim.has_dates() && offsets != std::set{0} && !offsets.contains(0))) {
      return true;
    }
    return (claim.weekdays.empty() || weekdays_hold(claim, offsets)) && dates_hold(claim);
  }

  [[nodiscard]] bool dates_hold(const Claim& claim) const {
    Timetable said = job_;
    said[FieldKind::day_of_month] =
        claim.dates.empty() ? said[FieldKind::day_of_month] : claim.dates;
    said[FieldKind::month] = claim.months.empty() ? said[FieldKind::month] : claim.months;
    return said == job_ || (said.implies(job_) && job_.implies(said));
  }

  /// Of several lists, the job may follow one or all.
  [[nodiscard]] bool weekdays_hold(const Claim& claim, const std::set<int>& offsets) const {
    const std::uint64_t weekdays = job_[FieldKind::day_of_week].bits();
    const auto holds = [&](std::uint64_t said) {
      std::uint64_t on_any = 0;
      for (const int offset : offsets) {
        on_any |= rotate_week(said, offset);
        if (rotate_week(said, offset) == weekdays) {
          return true;
        }
      }
      return runs_.size() > 1 && on_any == weekdays;
    };
    return holds(claim.all_weekdays()) || std::ranges::any_of(claim.weekdays, holds);
  }

  Timetable job_;
  std::string_view zone_;
  /// Minutes of the day, in order.
  std::vector<int> runs_;
};

}  // namespace

const Statement* find_untrue(const std::vector<Statement>& statements, const Timetable& timetable,
                             std::string_view zone) {
  if (std::ranges::none_of(statements, &Statement::is_firm) || !timetable.has_times()) {
    return nullptr;
  }
  const Judge judge(timetable, zone);
  std::vector<Aspects> faults;
  Claim all;
  Aspects open{true, true, true};
  for (const Statement& statement : statements) {
    all += statement.claim;
    if (!faults.emplace_back(judge.faults_of(statement.claim)).any()) {
      const Aspects confirmed = aspects_of(statement.claim);
      open = open & Aspects{!confirmed.rate, !confirmed.time, !confirmed.days};
    }
  }
  open = statements.size() > 1 ? open & judge.faults_of(all) : open;
  for (std::size_t index = 0; index < statements.size(); ++index) {
    if (statements[index].is_firm && (faults[index] & open).any()) {
      return &statements[index];
    }
  }
  return nullptr;
}

}  // namespace cronlint::claim
