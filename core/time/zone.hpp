#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/time/calendar.hpp"

namespace cronlint {

/// A stretch of time in which a zone's offset from UTC stays the same.
struct ZonePeriod {
  Instant begin;
  Instant end;
  std::chrono::seconds offset{};
  std::chrono::seconds offset_before{};
  std::chrono::seconds offset_after{};
};

class Zone {
 public:
  /// UTC, which needs no zone database.
  Zone() = default;

  /// Takes a name in the zone database, never a path. "localtime" is the system's zone.
  static std::optional<Zone> load(std::string_view name);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// How a heading calls it.
  [[nodiscard]] std::string label() const { return name_ == "localtime" ? "local time" : name_; }
  [[nodiscard]] ZonePeriod period_at(Instant instant) const;
  [[nodiscard]] LocalTime to_local(Instant instant) const;
  /// A skipped time moves on by the length of the gap; a repeated one is the first.
  [[nodiscard]] Instant to_instant(LocalTime time) const;
  /// 2027-01-01T00:00:00+00:00
  [[nodiscard]] std::string format(Instant instant) const;
  /// ISO 8601: a date, or a date and time, in this zone unless it has an offset.
  [[nodiscard]] std::optional<Instant> parse(std::string_view text) const;

 private:
  struct Rules;
  [[nodiscard]] const Rules& rules() const;

  std::string name_ = "UTC";
  std::shared_ptr<const Rules> rules_;
};

bool has_zone_database();

/// Why `Zone::load` found nothing under this name.
std::string unknown_zone_message(std::string_view name);

}  // namespace cronlint
