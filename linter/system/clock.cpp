#include "linter/system/clock.hpp"

#include <charconv>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "core/text/suggestion.hpp"
#include "linter/system/console.hpp"
#include "linter/system/disk_tree.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {
namespace {

std::optional<Instant> parse_epoch(std::string_view digits) {
  constexpr std::int64_t year_10000 = 253'402'300'800;
  std::int64_t seconds = 0;
  const bool is_valid =
      consists_of(digits, is_digit) &&
      std::from_chars(digits.data(), digits.data() + digits.size(), seconds).ec == std::errc{} &&
      seconds < year_10000;
  return is_valid ? std::optional{Instant{std::chrono::seconds{seconds}}} : std::nullopt;
}

/// The C library also takes a leading colon, and the path of a zone's file.
std::string_view zone_name_in(std::string_view variable) {
  constexpr std::string_view database = "/zoneinfo/";
  variable.remove_prefix(variable.starts_with(':') ? 1 : 0);
  const std::size_t folder = variable.find(database);
  return folder == std::string_view::npos ? variable : variable.substr(folder + database.size());
}

}  // namespace

std::optional<Failure> clock_failure() {
  const std::string_view fixed = environment_variable("SOURCE_DATE_EPOCH");
  if (fixed.empty() || parse_epoch(fixed)) {
    return std::nullopt;
  }
  return Failure{
      fmt::format("invalid SOURCE_DATE_EPOCH {}, expected seconds since 1970", quote(fixed))};
}

Instant current_time() {
  return parse_epoch(environment_variable("SOURCE_DATE_EPOCH"))
      .value_or(std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now()));
}

Result<Zone, Failure> system_zone() {
  const std::string_view name = zone_name_in(environment_variable("TZ"));
  if (name.empty() || name == "/etc/localtime") {
    // A machine that names no zone runs on UTC.
    return Zone::load("localtime").value_or(Zone{});
  }
  if (const auto zone = Zone::load(is_one_of(name, {"UTC0", "GMT0"}) ? "UTC" : name)) {
    return *zone;
  }
  return Failure{"in TZ: " + unknown_zone_message(name)};
}

std::vector<std::string> zone_names() {
  const std::string_view folder = environment_variable("TZDIR");
  const std::string table =
      read_start(disk_tree(),
                 fmt::format("{}/zone.tab", folder.empty() ? "/usr/share/zoneinfo" : folder),
                 mebibyte)
          .value_or("");
  std::vector<std::string> names{"UTC"};
  for (const std::string_view line : split(table, '\n')) {
    if (const auto columns = split(line, '\t'); columns.size() > 2 && !line.starts_with('#')) {
      names.emplace_back(columns[2]);
    }
  }
  std::sort(names.begin() + 1, names.end());
  return names;
}

Result<Zone, Failure> find_zone(std::string_view name) {
  if (auto zone = Zone::load(name)) {
    return std::move(*zone);
  }
  const std::vector<std::string> names = zone_names();
  const auto meant = std::ranges::find_if(names, [&](std::string_view each) {
    return equal_ignoring_case(each, name) || equal_ignoring_case(base_name(each), name);
  });
  if (auto zone = meant == names.end() ? std::nullopt : Zone::load(*meant)) {
    return std::move(*zone);
  }
  return Failure{unknown_zone_message(name) +
                 did_you_mean(name, std::vector<std::string_view>(names.begin(), names.end()))};
}

}  // namespace cronlint
