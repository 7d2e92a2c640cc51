#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <string_view>
#include <vector>

#include "core/dialect/schedule_syntax.hpp"
#include "core/shell/shells.hpp"
#include "core/text/word_list.hpp"

namespace cronlint {

inline constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

/// What a daemon gives up over a fault.
enum class Cost : std::uint8_t { nothing, unspecified, logged, line, file };

struct FileBehaviour {
  Cost bad_line = Cost::unspecified;
  /// In a system file a bad line costs only that line, whatever `bad_line` says.
  bool skips_bad_system_line = false;
  /// No newline after the last job.
  Cost unterminated_job = Cost::nothing;
  Cost unterminated_variable = Cost::nothing;
  /// A user's job with nothing after its schedule.
  Cost no_command = Cost::line;
  /// A command that begins with `*`, which is mostly a sixth field.
  Cost star_command = Cost::nothing;
  Cost nul_byte = Cost::nothing;
  /// How messages put `Cost::file`.
  std::string_view file_loss = "ignores the whole file";
  /// And `Cost::logged`.
  std::string_view logged_loss = "drops or misreads this line";
  bool user_column = false;
  /// The marks after which a group or a login class may follow the user's name.
  std::string_view user_suffixes;
  /// A line that ends at the user's name, or before it, takes the next line along.
  bool swallows_next_line = false;
  bool joins_lines = false;
  bool strips_return = false;
  /// A `-` before the schedule turns logging off.
  bool quiet_prefix = false;
  std::size_t most_lines = unlimited;
  std::size_t longest_line = unlimited;
  /// The rest of a longer line is read as a new one. Else such a line costs the file.
  bool splits_long_line = false;
  /// These limits hold for users' own files; the last spares root's.
  std::size_t longest_comment_run = unlimited;
  std::size_t most_jobs = unlimited;
  std::size_t most_variables = unlimited;
  std::size_t most_entries = unlimited;

  /// What a line costs that the daemon can make nothing of.
  [[nodiscard]] constexpr Cost refused_line() const {
    return bad_line == Cost::logged ? Cost::line : bad_line;
  }
};

struct CommandBehaviour {
  bool percent_ends_command = false;
  /// `\\` reaches the shell as `\`.
  bool halves_backslashes = false;
  bool hash_ends_line = false;
  /// What may stand before the command, such as `-n`.
  WordList flags;
  /// `-nq` stands for `-n -q`.
  bool flags_join = false;
  /// `ID=`, `FREQ=` and `AFTER=` before the command are for the daemon, and not for the shell.
  bool reads_job_options = false;
  /// What /bin/sh must be taken to be.
  const shell::Shell* sh = &shell::some_sh;
  std::size_t longest = unlimited;
  /// Else a longer command costs the file.
  bool cuts_long_command = false;
  /// Empty where jobs inherit the daemon's.
  std::string_view default_path;
  /// A job's output is mailed, and does not reach the daemon's own.
  bool mails_output = false;

  [[nodiscard]] bool takes_flag(std::string_view word) const;
};

struct VariableBehaviour {
  /// What follows `=`: without blanks and quotes around it; up to the first blank or `#`, quotes
  /// and all; or to the end of the line, less quotes only if they are at its very ends.
  enum class Extent : std::uint8_t { trimmed, first_word, rest_of_line };

  bool are_supported = true;
  /// Empty where a line may set any variable.
  WordList only_names;
  /// What the daemon sets for a job. Empty where jobs inherit its own environment.
  WordList preset_names;
  /// Those that no line can change.
  WordList fixed_names;
  Extent extent = Extent::trimmed;
  /// `MAILTO=`
  Cost bare_value = Cost::nothing;
  /// An open quote, or text after the closing one.
  Cost bad_quotes = Cost::nothing;
  Cost unknown_zone = Cost::nothing;

  bool last_value_wins = false;
  bool expands_mail_variables = false;
  bool reads_cron_tz = false;
  bool reads_random_delay = false;
  /// SHELL may be a bare name.
  bool searches_for_shell = false;
  /// What an address may hold past its first character, beside letters and digits. Empty: not
  /// checked.
  std::string_view mail_punctuation;
  std::size_t longest_line = unlimited;
  /// Else it cuts such a line off.
  bool drops_long_line = false;

  // Where the daemon's versions differ, these say which does what.
  std::string_view on_bare_value;
  std::string_view on_bad_address;
  std::string_view on_path;
};

/// What a daemon asks of a file before it reads it. Root may own any.
struct FileTrust {
  enum class Where : std::uint8_t { nowhere, in_spool, everywhere };

  bool checks_owner = true;

  bool user_may_own_spool_file = true;
  /// The only mode that a spool file may have; zero where the rules for other files hold.
  unsigned spool_mode = 0;
  bool refuses_writable = true;
  bool refuses_executable = false;
  bool checks_link_owner = false;
  Where refuses_symbolic_link = Where::nowhere;
  bool refuses_set_id = false;
  Where refuses_hard_link = Where::nowhere;
};

struct HostBehaviour {
  /// Which names in cron.d are loaded.
  enum class Names : std::uint8_t {
    no_system_files,
    no_folder,
    plain_only,
    all_but_backups,
    all_but_hidden,
    all_but_dotted
  };

  Names names = Names::no_system_files;
  /// It reads cron.d, but not /etc/crontab.
  bool skips_etc_crontab = false;
  /// Unset for a daemon that is given its file, and has no places of its own.
  std::optional<FileTrust> trust;
  /// Where it looks for users' files; empty if that is not known.
  WordList spool_folders;
  bool skips_dotted_spool_names = false;
  /// It asks PAM whether the account may be used.
  bool checks_account = false;
  /// It does not ask PAM for root's jobs in /etc/crontab and cron.d.
  bool trusts_root_in_system_files = false;
  bool needs_home = false;
};

using Dialects = std::vector<const struct Dialect*>;

/// All that cronlint knows about one daemon.
struct Dialect {
  std::string_view name;
  /// How messages call it.
  std::string_view label;
  /// Set where this is one version or build of another dialect, whose name reports then give.
  const Dialect* base = nullptr;
  /// False for a standard, and for a dialect with `members`.
  bool is_implementation = true;
  /// False if the row was worked out from the source alone.
  bool is_measured = true;
  /// The daemons that it stands for, where it is none itself.
  std::span<const Dialect* const> members;
  /// Those of them to which a portable schedule means the same.
  std::span<const Dialect* const> common_members;
  ScheduleSyntax schedule;
  FileBehaviour file;
  CommandBehaviour command;
  VariableBehaviour variables;
  HostBehaviour host;

  /// Else it cannot say what will happen.
  [[nodiscard]] constexpr bool is_exact() const { return members.empty(); }
  [[nodiscard]] constexpr std::string_view reported_name() const {
    return base != nullptr ? base->name : name;
  }
};

std::span<const Dialect* const> all_dialects();
/// And those of the systems that stand for one.
std::vector<std::string_view> dialect_names();
const Dialect* find_dialect(std::string_view name);
const Dialect& generic_dialect();
/// The daemons that a file in this dialect may be for.
Dialects daemons_behind(const Dialect& dialect);
/// Those of them whose reading of a schedule counts.
Dialects common_daemons(const Dialect& dialect);

/// The daemons that were measured, and which reports therefore compare with each other.
Dialects implementations();

/// The account that a user column names.
std::string_view account_in(std::string_view column, const Dialect& dialect);

}  // namespace cronlint
