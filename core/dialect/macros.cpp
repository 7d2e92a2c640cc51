#include "core/dialect/macros.hpp"

#include <functional>

#include <fmt/format.h>

namespace cronlint {

namespace {

/// As Go writes one: "90s", "1h30m", "1.5h".
bool is_duration(std::string_view text) {
  text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
  for (std::size_t begin = 0, end = 0; begin < text.size() && text != "0"; begin = end) {
    const auto in_number = [](char byte) { return is_digit(byte) || byte == '.'; };
    const std::string_view number = Span{begin, skip(text, begin, in_number)}.of(text);
    end = skip(text, begin + number.size(), std::not_fn(in_number));
    if (number.empty() || number == "." || std::ranges::count(number, '.') > 1 ||
        !is_one_of(Span{begin + number.size(), end}.of(text),
                   {"ns", "us", "µs", "μs", "ms", "s", "m", "h"})) {
      return false;
    }
  }
  return !text.empty();
}

}  // namespace

const UntimedMacro* find_untimed_macro(std::string_view name, const Dialect& dialect) {
  const std::span<const UntimedMacro> macros = dialect.schedule.untimed_macros;
  const auto found = std::ranges::find(macros, name, &UntimedMacro::name);
  return found == macros.end() ? nullptr : &*found;
}

const Macro* find_macro(std::string_view name, const Dialect& dialect) {
  if (find_untimed_macro(name, dialect) != nullptr) {
    return nullptr;
  }
  const std::span<const Macro> own = dialect.schedule.own_macros;
  const auto found = std::ranges::find(own, name, &Macro::name);
  return found == own.end() ? find_macro(name) : &*found;
}

bool knows_macro(const Dialect& dialect, const Macro& macro) {
  return dialect.schedule.macros.has(macro.name) ||
         std::ranges::count(dialect.schedule.own_macros, macro.name, &Macro::name) > 0;
}

std::string describe_interval(std::string_view schedule, const Dialect& dialect) {
  using Intervals = ScheduleSyntax::Intervals;
  constexpr std::string_view every = "@every ";
  if (const UntimedMacro* macro = find_untimed_macro(schedule, dialect)) {
    return std::string(macro->meaning);
  }
  if (dialect.schedule.intervals == Intervals::seconds_after_run &&
      consists_of(schedule.substr(1), is_digit)) {
    const int seconds = parse_digits(schedule.substr(1));
    return seconds == 0 ? ""
                        : fmt::format("{} second{} after each run has ended", seconds,
                                      seconds == 1 ? "" : "s");
  }
  if (dialect.schedule.intervals == Intervals::every_duration && schedule.starts_with(every) &&
      is_duration(schedule.substr(every.size()))) {
    return fmt::format("every {}, counted from its creation or last run",
                       schedule.substr(every.size()));
  }
  return {};
}

}  // namespace cronlint
