#include "core/dialect/dialect.hpp"

#include <algorithm>
#include <array>

namespace cronlint {
namespace {

using Syntax = ScheduleSyntax;

constexpr Dialect debian{
    .name = "debian",
    .label = "debian cron",
    .schedule = {.stray = Syntax::Stray::ends_field,
                 .open_step = Syntax::OpenStep::refused,
                 .reversed = Syntax::Reversed::empty,
                 .clock_change = ClockChange::catch_up},
    .file = {.bad_line = Cost::file,
             .unterminated_job = Cost::file,
             .unterminated_variable = Cost::file,
             .no_command = Cost::nothing,
             .user_column = true,
             .most_lines = 10'000},
    .command = {.percent_ends_command = true,
                .halves_backslashes = true,
                .plain_shell = true,
                .longest = 998,
                .default_path = "/usr/bin:/bin"},
    .variables = {.bare_value = Cost::file,
                  .bad_quotes = Cost::file,
                  .mail_punctuation = "@!:%-.,_+=/",
                  .longest_line = 998,
                  .on_bare_value =
                      "debian 12 ignores the whole file, though debian 13 accepts this",
                  .on_bad_address = "on debian 13, crontab refuses the whole file"},
    .host = {HostBehaviour::Names::plain_only, HostBehaviour::Ownership::strict_spool_mode},
};

constexpr Dialect cronie{
    .name = "cronie",
    .label = "cronie",
    .schedule = {.random_values = true,
                 .open_step = Syntax::OpenStep::refused,
                 .reversed = Syntax::Reversed::empty_but_zero_is_seven,
                 .checked = Syntax::Checked::selected,
                 .clock_change = ClockChange::catch_up},
    .file = {.bad_line = Cost::line,
             .unterminated_job = Cost::line,
             .user_column = true,
             .quiet_prefix = true,
             .longest_comment_run = 32'767,
             .most_jobs = 10'000,
             .most_variables = 1'000},
    .command = {.percent_ends_command = true,
                .mail_option = true,
                .default_path = "/usr/bin:/bin:/usr/sbin:/sbin"},
    .variables = {.bad_quotes = Cost::line,
                  .expands_mail_variables = true,
                  .reads_cron_tz = true,
                  .reads_random_delay = true,
                  .mail_punctuation = "@!:%-.,_+"},
    .host = {HostBehaviour::Names::all_but_backups, HostBehaviour::Ownership::not_executable},
};

constexpr Dialect busybox{
    .name = "busybox",
    .label = "busybox crond",
    .schedule = {.open_step = Syntax::OpenStep::first_only,
                 .zero_step = Syntax::ZeroStep::first_only,
                 .reversed = Syntax::Reversed::wraps,
                 .checked = Syntax::Checked::end_only,
                 .seven = Syntax::Seven::out_of_range,
                 .unrestricted = Syntax::Unrestricted::has_all_values,
                 .first_day = 0},
    .file = {.bad_line = Cost::logged, .joins_lines = true, .most_entries = 255},
    .command = {.hash_ends_line = true},
    .variables = {.support = VariableBehaviour::Support::three_names,
                  .extent = VariableBehaviour::Extent::first_word,
                  .searches_for_shell = true,
                  .on_path = "busybox 1.35 ignores PATH, though 1.37 reads it"},
    .host = {.ownership = HostBehaviour::Ownership::root_only},
};

constexpr Dialect supercronic{
    .name = "supercronic",
    .label = "supercronic",
    .schedule = {.fields = Syntax::Fields::sixth_is_year,
                 .macros = Syntax::Macros::timed_but_midnight,
                 .full_names = true,
                 .empty_items = true,
                 .short_numbers = true,
                 .long_step = Syntax::LongStep::refused,
                 .seven = Syntax::Seven::zero,
                 .question_mark = Syntax::QuestionMark::anywhere,
                 .calendar_items = Syntax::CalendarItems::basic,
                 .unrestricted = Syntax::Unrestricted::has_star_item,
                 .clock_change_is_known = false},
    .file = {.bad_line = Cost::file,
             .no_command = Cost::file,
             .file_loss = "refuses the whole file and exits",
             .strips_return = true,
             .longest_line = 65'535},
    .variables = {.extent = VariableBehaviour::Extent::rest_of_line,
                  .bare_value = Cost::file,
                  .unknown_zone = Cost::file,
                  .last_value_wins = true,
                  .reads_cron_tz = true,
                  .searches_for_shell = true},
};

constexpr Dialect quartz{
    .name = "quartz",
    .label = "quartz",
    .schedule = {.fields = Syntax::Fields::seconds_first,
                 .macros = Syntax::Macros::none,
                 .full_names = true,
                 .names_stand_apart = true,
                 .empty_items = true,
                 .bare_steps = true,
                 .checks_years = false,
                 .stray = Syntax::Stray::ignored,
                 .zero_step = Syntax::ZeroStep::first_only_but_all_after_star,
                 .long_step = Syntax::LongStep::refused_unless_closed,
                 .reversed = Syntax::Reversed::wraps,
                 .question_mark = Syntax::QuestionMark::in_one_day_field,
                 .calendar_items = Syntax::CalendarItems::one_per_field,
                 .sunday = 1,
                 .workday_from_next_month = true,
                 .clock_change = ClockChange::skip_and_take_later},
    .file = {.bad_line = Cost::line, .strips_return = true},
    .variables = {.reads_cron_tz = true},
};

constexpr Dialect posix{
    .name = "posix",
    .label = "posix cron",
    .schedule = {.macros = Syntax::Macros::none,
                 .steps = false,
                 .names = false,
                 .seven = Syntax::Seven::out_of_range,
                 .clock_change_is_known = false},
    .file = {.unterminated_job = Cost::unspecified, .no_command = Cost::unspecified},
    .command = {.percent_ends_command = true, .plain_shell = true},
    .variables = {.support = VariableBehaviour::Support::none},
};

/// The whole grammar, with the hazards that Debian cron and cronie hold for a file.
constexpr Dialect generic{
    .name = "generic",
    .label = "cron",
    .exact = false,
    .schedule = {.fields = Syntax::Fields::five_in_files,
                 .random_values = true,
                 .transposed_items = true,
                 .question_mark = Syntax::QuestionMark::in_day_fields,
                 .calendar_items = Syntax::CalendarItems::with_offsets,
                 .clock_change = ClockChange::catch_up},
    .file = {.unterminated_job = Cost::unspecified,
             .unterminated_variable = Cost::unspecified,
             .user_column = true,
             .quiet_prefix = true},
    .command = {.percent_ends_command = true,
                .mail_option = true,
                .plain_shell = true,
                .default_path = cronie.command.default_path},
    .variables = {.bad_quotes = Cost::unspecified,
                  .reads_cron_tz = true,
                  .reads_random_delay = true,
                  .mail_punctuation = debian.variables.mail_punctuation,
                  .on_bare_value = "debian 12 and supercronic refuse the whole file",
                  .on_bad_address = debian.variables.on_bad_address},
    .host = debian.host,
};

constexpr std::array dialects{generic, posix, debian, cronie, busybox, supercronic, quartz};

}  // namespace

std::span<const Dialect> all_dialects() {
  return dialects;
}

std::vector<std::string_view> dialect_names() {
  std::vector<std::string_view> names(dialects.size());
  std::ranges::transform(dialects, names.begin(), &Dialect::name);
  return names;
}

const Dialect* find_dialect(std::string_view name) {
  const auto* found = std::ranges::find(dialects, name, &Dialect::name);
  return found == dialects.end() ? nullptr : found;
}

const Dialect& generic_dialect() {
  return dialects.front();
}

std::span<const Dialect> real_daemons() {
  return all_dialects().subspan(2);
}

std::span<const Dialect> common_daemons() {
  return real_daemons().first(3);
}

std::vector<const Dialect*> daemons_behind(const Dialect& dialect) {
  return dialect.exact ? std::vector{&dialect}
                       : std::vector{&debian, &cronie, &busybox, &supercronic};
}

}  // namespace cronlint
