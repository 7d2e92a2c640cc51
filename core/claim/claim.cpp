#include "core/claim/claim.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace cronlint::claim {

bool Claim::has_rate_within_day() const {
  return std::ranges::any_of(rates, &Rate::is_within_day);
}

bool Claim::has_time_of_day() const {
  return !times.empty() || !windows.empty() || !minutes.empty() || !hours.empty();
}

std::uint64_t Claim::all_weekdays() const {
  return std::accumulate(weekdays.begin(), weekdays.end(), std::uint64_t{0}, std::bit_or{});
}

Claim& Claim::operator+=(const Claim& other) {
  const auto append = [](auto& list, const auto& more) {
    list.insert(list.end(), more.begin(), more.end());
  };
  append(rates, other.rates);
  append(times, other.times);
  append(windows, other.windows);
  append(weekdays, other.weekdays);
  append(zones, other.zones);
  minutes |= other.minutes;
  hours |= other.hours;
  dates |= other.dates;
  special |= other.special;
  months |= other.months;
  years |= other.years;
  is_at_night = is_at_night || other.is_at_night;
  return *this;
}

}  // namespace cronlint::claim
