#include "core/schedule/names.hpp"

#include <algorithm>
#include <array>

#include "core/text/ascii.hpp"
#include "core/time/calendar.hpp"

namespace cronlint {
namespace {

constexpr std::array<std::string_view, 12> short_months{"JAN", "FEB", "MAR", "APR", "MAY", "JUN",
                                                        "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"};
constexpr std::array<std::string_view, 7> short_weekdays{"SUN", "MON", "TUE", "WED",
                                                         "THU", "FRI", "SAT"};

constexpr auto macros = std::to_array<Macro>({
    {"@hourly", "0 * * * *"},
    {"@daily", "0 0 * * *"},
    {"@midnight", "0 0 * * *"},
    {"@weekly", "0 0 * * 0"},
    {"@monthly", "0 0 1 * *"},
    {"@yearly", "0 0 1 1 *"},
    {"@annually", "0 0 1 1 *"},
    {"@reboot", ""},
});

}  // namespace

std::span<const std::string_view> short_names(FieldKind kind) {
  if (kind == FieldKind::month) {
    return short_months;
  }
  return kind == FieldKind::day_of_week ? short_weekdays : std::span<const std::string_view>{};
}

std::string_view short_name(FieldKind kind, int number) {
  const auto names = short_names(kind);
  return names[static_cast<std::size_t>(number - legal_range(kind).min) % names.size()];
}

Value read_name(FieldKind kind, std::string_view word) {
  int number = legal_range(kind).min;
  for (const std::string_view name : short_names(kind)) {
    if (equal_ignoring_case(word.substr(0, name.size()), name)) {
      if (word.size() == name.size()) {
        return {number, Spelling::name};
      }
      const std::string_view full =
          kind == FieldKind::month ? month_name(number) : weekday_name(number);
      return {number,
              equal_ignoring_case(word, full) ? Spelling::full_name : Spelling::extended_name};
    }
    ++number;
  }
  return {0, Spelling::unknown_word};
}

std::span<const Macro> all_macros() {
  return macros;
}

const Macro* find_macro(std::string_view name) {
  const auto* found = std::ranges::find(macros, name, &Macro::name);
  return found == macros.end() ? nullptr : found;
}

}  // namespace cronlint
