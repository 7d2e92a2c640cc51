#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <vector>

#include "core/schedule/timetable.hpp"
#include "core/text/span.hpp"

namespace cronlint {

struct Overlap {
  /// A job whose times are all among those of `wide`.
  Span narrow;
  Span wide;
  bool equal = false;
};

/// Finds the jobs that another job with the same work makes needless, in near-linear time and with
/// a few words of memory for each.
class JobOverlaps {
 public:
  /// `work` is a hash of what the job does. No timetable means `@reboot`.
  void add(std::size_t work, Span span, const Timetable* timetable);
  /// In the order of the narrow jobs.
  void for_each(const std::function<void(const Overlap&)>& take) const;

 private:
  /// What few schedules have.
  struct Extras {
    ValueSet seconds = ValueSet::progression(0, 0);
    ValueSet years = all_values(FieldKind::year);
    SpecialDays special;

    friend bool operator==(const Extras&, const Extras&) = default;
  };
  struct Record {
    std::size_t work = 0;
    std::uint64_t minutes = 0;
    std::uint32_t hours = 0;
    std::uint32_t dates = 0;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    /// An index into `extras_`.
    std::uint32_t extras = 0;
    std::uint16_t months = 0;
    std::uint8_t weekdays = 0;
    DayLogic logic = DayLogic::both;
  };

  [[nodiscard]] bool implies(const Record& narrow, const Record& wide) const;
  /// `group` has the indices of one work's records; `wider` gets, by index, the one that covers
  /// each.
  void find_in_group(std::vector<std::uint32_t>& group, std::vector<std::uint32_t>& wider) const;

  std::deque<Record> records_;
  std::vector<Extras> extras_{1};
};

}  // namespace cronlint
