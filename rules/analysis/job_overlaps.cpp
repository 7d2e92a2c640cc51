#include "rules/analysis/job_overlaps.hpp"

#include <algorithm>
#include <bit>
#include <span>
#include <tuple>
#include <utility>

#include "core/limits.hpp"

namespace cronlint {
namespace {

/// Each job is compared with this many of the most frequent jobs with the same work, and with as
/// many that have its times of day. That keeps the search linear when thousands share a command.
constexpr std::size_t most_rivals = 64;

constexpr std::uint32_t every_date = ~std::uint32_t{1};
constexpr std::uint32_t no_record = ~std::uint32_t{0};

bool is_subset(std::uint64_t narrow, std::uint64_t wide) {
  return (narrow & ~wide) == 0;
}

/// The dates that are selected when they fall on a weekday.
std::uint32_t dates_on(unsigned weekday, std::uint32_t dates, std::uint64_t weekdays,
                       DayLogic logic) {
  if ((weekdays >> weekday & 1U) != 0) {
    return logic == DayLogic::both ? dates : every_date;
  }
  return logic == DayLogic::both ? 0 : dates;
}

}  // namespace

void JobOverlaps::add(std::size_t work, Span span, const Timetable* timetable) {
  Record record{.work = work,
                .begin = static_cast<std::uint32_t>(span.begin),
                .end = static_cast<std::uint32_t>(span.end)};
  if (timetable == nullptr) {
    // A minute that no schedule has.
    record.minutes = std::uint64_t{1} << 63U;
  } else {
    const Timetable& table = *timetable;
    record.minutes = table[FieldKind::minute].bits();
    record.hours = static_cast<std::uint32_t>(table[FieldKind::hour].bits());
    record.dates = static_cast<std::uint32_t>(table[FieldKind::day_of_month].bits());
    record.months = static_cast<std::uint16_t>(table[FieldKind::month].bits());
    record.weekdays = static_cast<std::uint8_t>(table[FieldKind::day_of_week].bits());
    record.logic = table.day_logic;
    if (const Extras extras{table[FieldKind::second], table[FieldKind::year], table.special};
        extras != extras_.front()) {
      if (extras_.size() > most_remembered) {
        return;
      }
      if (extras != extras_.back()) {
        extras_.push_back(extras);
      }
      record.extras = static_cast<std::uint32_t>(extras_.size() - 1);
    }
  }
  records_.push_back(record);
}

bool JobOverlaps::implies(const Record& narrow, const Record& wide) const {
  if (!is_subset(narrow.minutes, wide.minutes) || !is_subset(narrow.hours, wide.hours) ||
      !is_subset(narrow.months, wide.months)) {
    return false;
  }
  const Extras& rare = extras_[narrow.extras];
  const Extras& wide_rare = extras_[wide.extras];
  if (!rare.seconds.is_subset_of(wide_rare.seconds) || !rare.years.is_subset_of(wide_rare.years)) {
    return false;
  }
  std::uint32_t dates = narrow.dates;
  std::uint64_t weekdays = narrow.weekdays;
  // Unless both have them alike, 'L' may be any date and '5#3' any Friday.
  if (rare.special != wide_rare.special || narrow.logic != wide.logic || dates != wide.dates ||
      weekdays != wide.weekdays) {
    dates = rare.special.has_month_days() ? every_date : dates;
    weekdays |= rare.special.last_weekday;
    for (std::uint64_t nths = rare.special.nth_weekday; nths != 0; nths >>= 7U) {
      weekdays |= nths & 0x7FU;
    }
  }
  for (unsigned weekday = 0; weekday < 7; ++weekday) {
    if (!is_subset(dates_on(weekday, dates, weekdays, narrow.logic),
                   dates_on(weekday, wide.dates, wide.weekdays, wide.logic))) {
      return false;
    }
  }
  return true;
}

void JobOverlaps::find_in_group(std::vector<std::uint32_t>& group,
                                std::vector<std::uint32_t>& wider) const {
  const auto times = [&](std::uint32_t index) {
    return std::pair{records_[index].minutes, records_[index].hours};
  };
  const auto days = [&](std::uint32_t index) {
    return std::tuple{records_[index].dates, records_[index].weekdays, records_[index].months};
  };
  const auto rarity = [&](std::uint32_t index) {
    return std::pair{-std::popcount(records_[index].minutes) * std::popcount(records_[index].hours),
                     index};
  };
  std::vector<std::uint32_t> busiest(std::min(group.size(), most_rivals));
  std::ranges::partial_sort_copy(group, busiest, {}, rarity, rarity);
  // Among equal times, the widest days come first.
  std::ranges::sort(group, [&](std::uint32_t left, std::uint32_t right) {
    return std::tuple{times(left), days(right), left} < std::tuple{times(right), days(left), right};
  });
  const std::span<const std::uint32_t> all(group);
  std::size_t same_times = 0;
  std::size_t same_days = 0;
  for (std::size_t place = 0; place < all.size(); ++place) {
    const std::uint32_t job = all[place];
    same_times = times(all[same_times]) == times(job) ? same_times : place;
    same_days = same_days >= same_times && days(all[same_days]) == days(job) ? same_days : place;
    // Of two equal jobs, the later is the needless one.
    const auto covers = [&](std::uint32_t rival) {
      return implies(records_[job], records_[rival]) &&
             (rival < job || !implies(records_[rival], records_[job]));
    };
    for (const auto rivals : {all.subspan(same_days, 1),
                              all.subspan(same_times, std::min(place - same_times, most_rivals)),
                              std::span<const std::uint32_t>(busiest)}) {
      if (const auto found = std::ranges::find_if(rivals, covers); found != rivals.end()) {
        wider[job] = *found;
        break;
      }
    }
  }
}

void JobOverlaps::for_each(const std::function<void(const Overlap&)>& take) const {
  // Chains the records of each work through a hash table, which is quicker than sorting them.
  std::vector<std::uint32_t> latest(std::bit_ceil(2 * records_.size()), no_record);
  std::vector<std::uint32_t> previous(records_.size());
  for (std::uint32_t index = 0; index < records_.size(); ++index) {
    std::size_t slot = records_[index].work & (latest.size() - 1);
    while (latest[slot] != no_record && records_[latest[slot]].work != records_[index].work) {
      slot = (slot + 1) & (latest.size() - 1);
    }
    previous[index] = std::exchange(latest[slot], index);
  }
  std::vector<std::uint32_t> wider(records_.size(), no_record);
  std::vector<std::uint32_t> group;
  for (const std::uint32_t last : latest) {
    if (last != no_record && previous[last] != no_record) {
      group.clear();
      for (std::uint32_t index = last; index != no_record; index = previous[index]) {
        group.push_back(index);
      }
      find_in_group(group, wider);
    }
  }
  for (std::size_t index = 0; index < wider.size(); ++index) {
    if (wider[index] != no_record) {
      const Record& narrow = records_[index];
      const Record& wide = records_[wider[index]];
      take({{narrow.begin, narrow.end}, {wide.begin, wide.end}, implies(wide, narrow)});
    }
  }
}

}  // namespace cronlint
