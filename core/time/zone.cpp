#include "core/time/zone.hpp"

#include <absl/time/civil_time.h>
#include <absl/time/time.h>
#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"

namespace cronlint {
namespace {

using std::chrono::seconds;

constexpr absl::CivilSecond civil_epoch(1970, 1, 1, 0, 0, 0);
/// Far outside the years that have runs, and far from overflow.
constexpr seconds all_time{std::int64_t{1} << 40};

absl::Time to_absl(Instant instant) {
  return absl::FromUnixSeconds(instant.time_since_epoch().count());
}

Instant from_absl(absl::Time time) {
  return Instant{seconds{absl::ToUnixSeconds(time)}};
}

/// Abseil would open any path, a device or a FIFO included.
bool is_zone_name(std::string_view name) {
  return name.size() < 100 &&
         consists_of(name,
                     [](char byte) { return is_identifier(byte) || contains("/+-", byte); }) &&
         is_letter(name.front());
}

}  // namespace

struct Zone::Rules {
  absl::TimeZone zone;
};

const Zone::Rules& Zone::rules() const {
  static const Rules utc{absl::UTCTimeZone()};
  return rules_ ? *rules_ : utc;
}

std::optional<Zone> Zone::load(std::string_view name) {
  Zone zone;
  zone.name_ = name;
  absl::TimeZone loaded;
  if (!is_zone_name(name) || !absl::LoadTimeZone(zone.name_, &loaded)) {
    return std::nullopt;
  }
  zone.rules_ = std::make_shared<const Rules>(Rules{loaded});
  return zone;
}

ZonePeriod Zone::period_at(Instant instant) const {
  const absl::TimeZone& zone = rules().zone;
  const seconds offset{zone.At(to_absl(instant)).offset};
  ZonePeriod period{Instant{-all_time}, Instant{all_time}, offset, offset, offset};
  absl::TimeZone::CivilTransition change;
  if (zone.PrevTransition(to_absl(instant + seconds{1}), &change)) {
    period.begin = Instant{seconds{change.to - civil_epoch} - offset};
    period.offset_before = offset - seconds{change.to - change.from};
  }
  if (zone.NextTransition(to_absl(instant), &change)) {
    period.end = Instant{seconds{change.from - civil_epoch} - offset};
    period.offset_after = offset + seconds{change.to - change.from};
  }
  return period;
}

LocalTime Zone::to_local(Instant instant) const {
  return LocalTime{instant.time_since_epoch() + seconds{rules().zone.At(to_absl(instant)).offset}};
}

Instant Zone::to_instant(LocalTime time) const {
  return from_absl(rules().zone.At(civil_epoch + time.time_since_epoch().count()).pre);
}

std::string Zone::format(Instant instant) const {
  return absl::FormatTime("%Y-%m-%dT%H:%M:%S%Ez", to_absl(instant), rules().zone);
}

std::optional<Instant> Zone::parse(std::string_view text) const {
  std::string stamp(text);
  if (stamp.size() < 10 || !consists_of(text.substr(0, 4), is_digit) || stamp[4] != '-') {
    return std::nullopt;
  }
  if (stamp.size() > 10 && stamp[10] == ' ') {
    stamp[10] = 'T';
  }
  for (const char* form : {"%Y-%m-%dT%H:%M:%E*S%Ez", "%Y-%m-%dT%H:%M%Ez", "%Y-%m-%dT%H:%M:%E*S",
                           "%Y-%m-%dT%H:%M", "%Y-%m-%d"}) {
    absl::Time time;
    if (absl::ParseTime(form, stamp, rules().zone, &time, nullptr)) {
      return from_absl(time);
    }
  }
  return std::nullopt;
}

bool has_zone_database() {
  return Zone::load("Europe/London").has_value();
}

std::string unknown_zone_message(std::string_view name) {
  if (!has_zone_database()) {
    return fmt::format("cannot look up time zone {}: the zone database is missing (install tzdata)",
                       quote(name));
  }
  return fmt::format("unknown time zone {}, expected a name such as Europe/Berlin", quote(name));
}

}  // namespace cronlint
