#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <iterator>
#include <optional>

#include "core/time/zone.hpp"

namespace cronlint {

/// What becomes of a run whose time a clock change skips or repeats.
enum class ClockChange : std::uint8_t {
  /// Skipped; twice.
  follow_wall_clock,
  /// Right after the gap, once for each skipped time; the first time only. Changes of over three
  /// hours
  /// count as setting the clock.
  catch_up,
  /// Later by the length of the gap; the first time only.
  shift,
  /// Skipped; the second time only.
  skip_and_take_later,
  /// The first skipped run comes later by the length of the gap, unless there was one in the hour
  /// before; twice only if it is also due an hour later.
  make_up_once,
};

struct TimesOfDay {
  /// For each hour its minutes, as bits.
  std::array<std::uint64_t, 24> minutes{};
  std::uint64_t seconds = 1;

  void add(int minute_of_day);
  [[nodiscard]] bool has(int minute_of_day) const;
  [[nodiscard]] bool empty() const;

  friend bool operator==(const TimesOfDay&, const TimesOfDay&) = default;
};

/// The same times on each of a set of days: what both a cron schedule and a phrase come down to.
struct Recurrence {
  std::function<DayMask(const Month&)> days;
  TimesOfDay times;
  ClockChange clock_change = ClockChange::follow_wall_clock;
};

enum class Direction : std::uint8_t { forward, backward };

/// The first or last wall-clock time of the recurrence from `low` to `high`, both included.
std::optional<LocalTime> find_local_run(const Recurrence& recurrence, LocalTime low, LocalTime high,
                                        Direction direction);

/// Runs exist from 1970 to 2099. Both searches leave out the instant that they start at.
std::optional<Instant> next_run(const Recurrence& recurrence, const Zone& zone, Instant after);
std::optional<Instant> previous_run(const Recurrence& recurrence, const Zone& zone, Instant before);
bool runs_at(const Recurrence& recurrence, const Zone& zone, Instant instant);
/// How often the job starts at one of its runs: more than once where skipped times are caught up.
int starts_at(const Recurrence& recurrence, const Zone& zone, Instant run);

/// The runs past `from`, up to and including `limit`, found one at a time, and each as often as
/// the job starts then. Iterate once.
class Runs {
 public:
  Runs(Recurrence recurrence, Zone zone, Instant from, std::optional<Instant> limit = {},
       Direction direction = Direction::forward);

  class Iterator {
   public:
    using value_type = Instant;
    using difference_type = std::ptrdiff_t;

    explicit Iterator(Runs* runs) : runs_(runs) {}
    Instant operator*() const { return runs_->current_; }
    Iterator& operator++() {
      runs_->advance();
      return *this;
    }
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const { return runs_->finished_; }

   private:
    Runs* runs_;
  };

  Iterator begin() { return ++Iterator(this); }
  static std::default_sentinel_t end() { return {}; }

 private:
  void advance();

  Recurrence recurrence_;
  Zone zone_;
  Instant current_;
  std::optional<Instant> limit_;
  Direction direction_;
  int starts_left_ = 0;
  bool finished_ = false;
};

}  // namespace cronlint
