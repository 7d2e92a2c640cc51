#include "rules/machine/file_names.hpp"

#include "core/text/ascii.hpp"
#include "core/text/span.hpp"

namespace cronlint {
namespace {

std::string_view last_suffix(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos ? "" : name.substr(dot + 1);
}

bool is_backup_name(std::string_view name) {
  return name.starts_with('.') || name.starts_with('#') || name.ends_with('~') ||
         is_one_of(last_suffix(name), {"rpmsave", "rpmorig", "rpmnew"});
}

/// "20250101", "2025-01-01_1200" and "1735689600", but not the "4" of "php7.4" or an IP address.
bool has_date(std::string_view stamp) {
  constexpr std::size_t shortest_date = 6;
  for (std::size_t offset = 0; offset < stamp.size(); ++offset) {
    const std::string_view digits = Span{offset, skip(stamp, offset, is_digit)}.of(stamp);
    const bool is_year = digits.size() == 4 && digits.starts_with("20");
    const bool is_whole_stamp = digits.size() + 1 == stamp.size();
    if (digits.size() >= shortest_date || (is_year && !is_whole_stamp)) {
      return true;
    }
  }
  return false;
}

/// The counter or the time at the end of a name in lower case: the ".1" of "job.old.1".
std::string_view stamp_of(std::string_view name) {
  std::size_t begin = name.size();
  for (; begin > 0; --begin) {
    const char byte = name[begin - 1];
    // As in "20250101t1200z".
    const bool is_time_letter = contains("tz", byte) && begin > 1 && is_digit(name[begin - 2]);
    if (!is_digit(byte) && !contains(".-_:@+", byte) && !is_time_letter) {
      break;
    }
  }
  return name.substr(begin);
}

/// Takes "bak" and "orig-before-upgrade", and refuses "daily" and "backup-db".
bool is_parking_suffix(std::string_view suffix) {
  constexpr WordList whole_suffixes =
      "disable deactivated inactive off backup save saved swp tmp example sample dist cfsaved deny "
      "allow "
      "pacsave pacnew apk-new rpmsave rpmorig rpmnew copy prev previous original";
  // No job is named after these, so any remark may follow them.
  constexpr WordList first_words = "bak bkp bck old orig disabled dpkg ucf";
  return whole_suffixes.has(suffix) ||
         first_words.has(suffix.substr(0, skip(suffix, 0, is_letter)));
}

}  // namespace

bool loads_name(HostBehaviour::Names names, std::string_view name) {
  if (names == HostBehaviour::Names::plain_only) {
    return consists_of(name, [](char byte) { return is_identifier(byte) || byte == '-'; });
  }
  if (names == HostBehaviour::Names::all_but_dotted) {
    return !contains(name, '.');
  }
  return names == HostBehaviour::Names::all_but_hidden
             ? !name.starts_with('.')
             : names == HostBehaviour::Names::all_but_backups && !is_backup_name(name);
}

bool is_parked_name(std::string_view name) {
  if (is_backup_name(name)) {
    return true;
  }
  const std::string lower = lower_case(name);
  const std::string_view stamp = stamp_of(lower);
  if (contains(lower, '.') && has_date(stamp)) {
    return true;
  }
  const std::string_view unstamped = std::string_view(lower).substr(0, lower.size() - stamp.size());
  return is_parking_suffix(last_suffix(unstamped));
}

}  // namespace cronlint
