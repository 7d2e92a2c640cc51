#include "core/dialect/daemons.hpp"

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
             .star_command = Cost::file,
             .nul_byte = Cost::file,
             .user_column = true,
             .most_lines = 10'000},
    .command = {.percent_ends_command = true,
                .halves_backslashes = true,
                .sh = &shell::dash_shell,
                .longest = 998,
                .default_path = "/usr/bin:/bin",
                .mails_output = true},
    .variables = {.preset_names = "HOME LOGNAME PATH SHELL",
                  .fixed_names = "LOGNAME",
                  .bare_value = Cost::file,
                  .bad_quotes = Cost::file,
                  .mail_punctuation = "@!:%-.,_+=/",
                  .longest_line = 998,
                  .on_bare_value =
                      "debian 12 ignores the whole file, though debian 13 accepts this",
                  .on_bad_address = "on debian 13, crontab refuses the whole file"},
    .host = {.names = HostBehaviour::Names::plain_only,
             .trust = FileTrust{.spool_mode = 0600,
                                .checks_link_owner = true,
                                .refuses_symbolic_link = FileTrust::Where::in_spool,
                                .refuses_hard_link = FileTrust::Where::everywhere},
             .spool_folders = "/var/spool/cron/crontabs",
             .checks_account = true},
};

constexpr Dialect variant_of(const Dialect& base, std::string_view name) {
  Dialect variant = base;
  variant.name = name;
  variant.base = &base;
  return variant;
}

constexpr Dialect debian_12 = [] {
  Dialect dialect = variant_of(debian, "debian-12");
  dialect.variables.on_bare_value = dialect.variables.on_bad_address = {};
  return dialect;
}();

constexpr Dialect debian_13 = [] {
  Dialect dialect = variant_of(debian, "debian-13");
  dialect.variables.bare_value = Cost::nothing;
  dialect.command.sh = &shell::new_dash_shell;
  dialect.variables.on_bare_value = {};
  return dialect;
}();

/// Since 22.04 it starts `cron -P`.
constexpr Dialect ubuntu = [] {
  Dialect dialect = variant_of(debian, "ubuntu");
  dialect.command.default_path = {};
  return dialect;
}();

constexpr Dialect cronie{
    .name = "cronie",
    .label = "cronie",
    .schedule = {.random_values = Syntax::RandomValues::plain,
                 .open_step = Syntax::OpenStep::refused,
                 .reversed = Syntax::Reversed::empty_but_zero_is_seven,
                 .checked = Syntax::Checked::selected,
                 .clock_change = ClockChange::catch_up},
    .file = {.bad_line = Cost::line,
             .unterminated_job = Cost::line,
             .star_command = Cost::line,
             .user_column = true,
             .quiet_prefix = true,
             .longest_comment_run = 32'767,
             .most_jobs = 10'000,
             .most_variables = 1'000},
    .command = {.percent_ends_command = true,
                .flags = "-n",
                .sh = &shell::bash_as_sh,
                .default_path = "/usr/bin:/bin:/usr/sbin:/sbin",
                .mails_output = true},
    .variables = {.preset_names = "HOME LOGNAME PATH SHELL USER",
                  .fixed_names = "LOGNAME USER",
                  .bad_quotes = Cost::line,
                  .expands_mail_variables = true,
                  .reads_cron_tz = true,
                  .reads_random_delay = true,
                  .mail_punctuation = "@!:%-.,_+"},
    .host = {.names = HostBehaviour::Names::all_but_backups,
             .trust = FileTrust{.refuses_executable = true,
                                .refuses_set_id = true,
                                .refuses_hard_link = FileTrust::Where::in_spool},
             .spool_folders = "/var/spool/cron /var/spool/cron/tabs",
             .checks_account = true,
             .trusts_root_in_system_files = true,
             .needs_home = true},
};

constexpr Dialect busybox{
    .name = "busybox",
    .label = "busybox crond",
    .schedule = {.takes_start_of_long_name = true,
                 .after_error = Syntax::AfterError::runs_on,
                 .open_step = Syntax::OpenStep::first_only,
                 .zero_step = Syntax::ZeroStep::first_only,
                 .reversed = Syntax::Reversed::wraps,
                 .checked = Syntax::Checked::end_only,
                 .seven = Syntax::Seven::out_of_range,
                 .unrestricted = Syntax::Unrestricted::has_all_values,
                 .first_day = 0},
    .file = {.bad_line = Cost::logged, .joins_lines = true, .most_entries = 255},
    .command = {.hash_ends_line = true, .sh = &shell::ash_shell},
    .variables = {.only_names = "MAILTO SHELL PATH",
                  .extent = VariableBehaviour::Extent::first_word,
                  .searches_for_shell = true,
                  .on_path = "busybox 1.35 ignores PATH, though 1.37 reads it"},
    .host = {.trust = FileTrust{.user_may_own_spool_file = false, .refuses_writable = false},
             .spool_folders = "/var/spool/cron/crontabs /etc/crontabs",
             .skips_dotted_spool_names = true},
};

constexpr auto dcron_macros = std::to_array<UntimedMacro>({
    {"@hourly", "an hour after its last run", true},
    {"@daily", "a day after its last run", true},
    {"@weekly", "7 days after its last run", true},
    {"@monthly", "30 days after its last run", true},
    {"@yearly", "365 days after its last run", true},
    {"@noauto", "only on request, or for a job that waits for it"},
});

/// Dillon's cron 4.5 and 4.6, as Alpine builds it.
constexpr Dialect dcron{
    .name = "dcron",
    .label = "dcron",
    .is_measured = false,
    .schedule =
        {.macros = "@reboot",
         .untimed_macros = dcron_macros,
         .names_ignore_case = false,
         .unfinished_fields = true,
         .day_counts_weekdays = true,
         .open_step = Syntax::OpenStep::first_only,
         .zero_step = Syntax::ZeroStep::first_only,
         .reversed = Syntax::Reversed::wraps,
         .checked = Syntax::Checked::modulo,
         .unrestricted = Syntax::Unrestricted::has_all_values,
         .first_day = 0,
         .on_months =
             "4.5 heeds the month, but 4.6 appears to ignore it, and to run this in every month",
         .on_both_day_fields =
             "4.6 appears to take the day for a count of weekdays, and 4.5 may never run this"},
    .file = {.bad_line = Cost::line,
             .longest_line = 1023,
             .splits_long_line = true,
             .most_entries = 255},
    .command = {.reads_job_options = true, .sh = &shell::ash_shell, .mails_output = true},
    .variables = {.are_supported = false},
    .host = {.names = HostBehaviour::Names::all_but_dotted,
             .skips_etc_crontab = true,
             .trust = FileTrust{.user_may_own_spool_file = false, .refuses_writable = false},
             .spool_folders = "/etc/crontabs /var/spool/cron/crontabs",
             .skips_dotted_spool_names = true},
};

constexpr Dialect supercronic{
    .name = "supercronic",
    .label = "supercronic",
    .schedule = {.fields = Syntax::Fields::sixth_is_year,
                 .macros = "@yearly @annually @monthly @weekly @daily @hourly",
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
                 .macros = {},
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

constexpr Dialect macos{
    .name = "macos",
    .label = "macos cron",
    .schedule = {.after_error = Syntax::AfterError::starts_anew,
                 .stray = Syntax::Stray::ends_field,
                 .open_step = Syntax::OpenStep::to_last_number,
                 .reversed = Syntax::Reversed::empty,
                 .checked = Syntax::Checked::selected},
    .file = {.bad_line = Cost::logged,
             .unterminated_job = Cost::line,
             .no_command = Cost::nothing,
             .logged_loss = "logs an error, and may take the rest of the line for a job",
             .user_column = true,
             .user_suffixes = ":",
             .swallows_next_line = true},
    .command = {.percent_ends_command = true,
                .halves_backslashes = true,
                .flags = "@AppleNotOnBattery",
                .sh = &shell::old_bash_as_sh,
                .longest = 999,
                .cuts_long_command = true,
                .default_path = "/usr/bin:/bin",
                .mails_output = true},
    .variables = {.preset_names = "HOME LOGNAME PATH SHELL USER",
                  .fixed_names = "HOME LOGNAME USER",
                  .bare_value = Cost::line,
                  .bad_quotes = Cost::line,
                  .longest_line = 998,
                  .drops_long_line = true},
    .host = {.names = HostBehaviour::Names::no_folder,
             .trust = FileTrust{.checks_owner = false, .refuses_writable = false},
             .spool_folders = "/usr/lib/cron/tabs /var/at/tabs"},
};

constexpr auto freebsd_macros =
    std::to_array<Macro>({{"@every_minute", "* * * * *"}, {"@every_second", "* * * * * *"}});

/// Apple's cron is an old copy of this one.
constexpr Dialect freebsd = [] {
  Dialect dialect = macos;
  dialect.name = "freebsd";
  dialect.label = "freebsd cron";
  dialect.schedule.own_macros = freebsd_macros;
  dialect.schedule.intervals = Syntax::Intervals::seconds_after_run;
  dialect.schedule.clock_change = ClockChange::make_up_once;
  dialect.file.user_suffixes = ":/";
  dialect.command.flags = "-n -q";
  dialect.command.sh = &shell::freebsd_sh;
  dialect.command.default_path =
      "/sbin:/bin:/usr/sbin:/usr/bin:/usr/local/sbin:/usr/local/bin:~/bin";
  dialect.variables.fixed_names = "LOGNAME USER";
  dialect.variables.longest_line = 999;
  dialect.variables.drops_long_line = false;
  // The login class may add any.
  dialect.variables.preset_names = {};
  dialect.host.names = HostBehaviour::Names::all_but_hidden;
  dialect.host.spool_folders = "/var/cron/tabs";
  return dialect;
}();

constexpr Dialect openbsd{
    .name = "openbsd",
    .label = "openbsd cron",
    .schedule = {.random_values = Syntax::RandomValues::lenient,
                 .stray = Syntax::Stray::ends_field_after_star,
                 .open_step = Syntax::OpenStep::refused,
                 .long_step = Syntax::LongStep::refused_past_range,
                 .clock_change = ClockChange::catch_up},
    .file = {.bad_line = Cost::file,
             .skips_bad_system_line = true,
             .unterminated_job = Cost::line,
             .unterminated_variable = Cost::line,
             .no_command = Cost::file,
             .star_command = Cost::file,
             .nul_byte = Cost::file,
             .file_loss = "ignores a user's whole file, and in /etc/crontab this line",
             .user_column = true},
    .command = {.percent_ends_command = true,
                .flags = "-n -q -s",
                .flags_join = true,
                .sh = &shell::ksh_as_sh,
                .longest = 999,
                .cuts_long_command = true,
                .default_path =
                    "/usr/bin:/bin:/usr/sbin:/sbin:/usr/X11R6/bin:/usr/local/bin:/usr/local/sbin",
                .mails_output = true},
    .variables = {.fixed_names = "LOGNAME USER",
                  .bare_value = Cost::file,
                  .bad_quotes = Cost::file,
                  .mail_punctuation = "@!:%+-.,_",
                  .longest_line = 999},
    .host = {.names = HostBehaviour::Names::no_folder,
             .trust = FileTrust{.spool_mode = 0600,
                                .refuses_executable = true,
                                .refuses_symbolic_link = FileTrust::Where::everywhere,
                                .refuses_set_id = true,
                                .refuses_hard_link = FileTrust::Where::in_spool},
             .spool_folders = "/var/cron/tabs"},
};

constexpr Dialect kubernetes{
    .name = "kubernetes",
    .label = "kubernetes",
    .schedule = {.macros = "@yearly @annually @monthly @weekly @daily @midnight @hourly",
                 .intervals = Syntax::Intervals::every_duration,
                 .empty_items = true,
                 .loose_items = true,
                 .seven = Syntax::Seven::out_of_range,
                 .question_mark = Syntax::QuestionMark::anywhere,
                 .unrestricted = Syntax::Unrestricted::has_star_with_no_step},
    .file = {.bad_line = Cost::file, .file_loss = "refuses the CronJob", .strips_return = true},
    .variables = {.are_supported = false},
};

/// Where neither its manual nor its users tell, it is taken to accept a schedule.
constexpr Dialect github{
    .name = "github",
    .label = "github actions",
    .is_implementation = false,
    .schedule = {.macros = {},
                 .empty_items = true,
                 .day_logic_is_known = false,
                 .least_minutes = 5,
                 .seven = Syntax::Seven::out_of_range,
                 .question_mark = Syntax::QuestionMark::anywhere,
                 .clock_change = ClockChange::catch_up,
                 .clock_change_is_known = false},
    .file = {.bad_line = Cost::file, .file_loss = "refuses the workflow", .strips_return = true},
    .variables = {.are_supported = false},
};

constexpr Dialect posix{
    .name = "posix",
    .label = "posix cron",
    .is_implementation = false,
    .schedule = {.macros = {},
                 .steps = false,
                 .names = false,
                 .seven = Syntax::Seven::out_of_range,
                 .clock_change_is_known = false},
    .file = {.unterminated_job = Cost::unspecified, .no_command = Cost::unspecified},
    .command = {.percent_ends_command = true, .sh = &shell::dash_shell},
    .variables = {.are_supported = false},
};

constexpr std::array linux_daemons{&debian, &cronie, &busybox, &supercronic};
constexpr std::array distributed_daemons{&debian, &cronie, &busybox};

/// The whole grammar, with the hazards that Debian cron and cronie hold for a file.
constexpr Dialect generic{
    .name = "generic",
    .label = "cron",
    .is_implementation = false,
    .members = linux_daemons,
    .common_members = distributed_daemons,
    .schedule = {.fields = Syntax::Fields::five_in_files,
                 .random_values = Syntax::RandomValues::plain,
                 .transposed_items = true,
                 .question_mark = Syntax::QuestionMark::in_day_fields,
                 .calendar_items = Syntax::CalendarItems::with_offsets,
                 .clock_change = ClockChange::catch_up},
    .file = {.unterminated_job = Cost::unspecified,
             .unterminated_variable = Cost::unspecified,
             .user_column = true,
             .quiet_prefix = true},
    .command = {.percent_ends_command = true,
                .flags = "-n",
                .sh = &shell::assumed_dash,
                .default_path = cronie.command.default_path},
    .variables = {.fixed_names = debian.variables.fixed_names,
                  .bad_quotes = Cost::unspecified,
                  .reads_cron_tz = true,
                  .reads_random_delay = true,
                  .mail_punctuation = debian.variables.mail_punctuation,
                  .on_bare_value = "debian 12 and supercronic refuse the whole file",
                  .on_bad_address = debian.variables.on_bad_address},
    .host = {.names = debian.host.names, .trust = debian.host.trust},
};

constexpr std::array dialect_table{&generic,     &posix,  &debian,  &cronie,  &busybox,
                                   &supercronic, &quartz, &freebsd, &openbsd, &macos,
                                   &kubernetes,  &github, &dcron};

constexpr auto system_table = std::to_array<System>({
    {"debian-12", &debian_12},
    {"debian-13", &debian_13},
    {"ubuntu", &ubuntu},
    {"alpine openwrt", &busybox},
    {"rhel centos rocky fedora arch suse", &cronie},
});

}  // namespace

std::span<const Dialect* const> all_dialects() {
  return dialect_table;
}

std::span<const System> all_systems() {
  return system_table;
}

const Dialect& generic_dialect() {
  return generic;
}

}  // namespace cronlint
