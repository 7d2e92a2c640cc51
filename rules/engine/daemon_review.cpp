#include "rules/engine/daemon_review.hpp"

#include <algorithm>
#include <utility>

#include "core/text/ascii.hpp"
#include "core/text/edits.hpp"
#include "rules/analysis/assignment.hpp"
#include "rules/analysis/literal_job.hpp"
#include "rules/engine/fix_context.hpp"
#include "rules/engine/loaded_line.hpp"

namespace cronlint {
namespace {

/// A file that names no daemon may be for any that reads the classic five fields.
Dialects daemons_for(const Dialect& dialect) {
  if (dialect.is_exact()) {
    return {&dialect};
  }
  Dialects daemons;
  for (const Dialect* daemon : all_dialects()) {
    const bool reads_crontabs = daemon->host.trust || daemon->variables.are_supported;
    if (daemon->is_exact() && reads_crontabs && daemon->schedule.fewest_fields() == 5) {
      daemons.push_back(daemon);
    }
  }
  return daemons;
}

Dialects possible_daemons(const Scan& scan) {
  Dialects daemons = daemons_for(scan.dialect);
  const bool is_stated = scan.settings.dialect || scan.commented_dialect() != nullptr;
  if (is_stated || scan.settings.fix_context == nullptr) {
    return daemons;
  }
  for (const Dialect* daemon :
       daemons_for(*find_dialect(scan.settings.fix_context->stated_dialect))) {
    if (std::ranges::count(daemons, daemon) == 0) {
      daemons.push_back(daemon);
    }
  }
  return daemons;
}

/// Where the daemon leaves `%` to the shell, the shell takes a bare `%` and `\%` for the same.
bool is_same_command(const LoadedLine& before, const LoadedLine& after, const Dialect& daemon) {
  if (after.command() == nullptr) {
    return false;
  }
  if (daemon.command.percent_ends_command) {
    return before.written_command() == after.written_command();
  }
  const JobScript& old = before.command()->own();
  std::string_view rest = after.command()->own().text;
  for (std::size_t offset = 0; offset < old.text.size(); ++offset) {
    if (rest.starts_with("\\%") && std::ranges::binary_search(old.syntax.bare_percents, offset)) {
      rest.remove_prefix(1);
    }
    if (!rest.starts_with(old.text[offset])) {
      return false;
    }
    rest.remove_prefix(1);
  }
  return rest.empty();
}

bool keeps_times(const LoadedLine& before, const LoadedLine& after) {
  if (before.times() == nullptr) {
    return true;
  }
  return after.times() != nullptr && *before.times() == *after.times();
}

bool keeps_variable(const LoadedLine& before, const LoadedLine& after, const Dialect& daemon) {
  const auto [name, value] = before.variable();
  const bool mends_value =
      name == after.variable().first && find_unusable_value(name, value, daemon);
  return mends_value || before.variable() == after.variable();
}

bool bad_line_costs_file(const Dialect& daemon, Kind kind) {
  if (kind == Kind::system && daemon.file.skips_bad_system_line) {
    return false;
  }
  return daemon.file.bad_line == Cost::file;
}

/// Whether the daemon takes the line's schedule, and finds a single word after it.
bool is_one_word_job(std::string_view line, const Dialect& daemon) {
  const std::optional<std::string> rest = text_after_schedule(line, daemon);
  return rest && !rest->empty() && std::ranges::none_of(*rest, is_blank);
}

/// Whether the daemon takes a schedule, and finds no more than a user's name after it.
bool ends_before_command(std::string_view line, const Dialect& daemon) {
  const std::optional<std::string> rest = text_after_schedule(line, daemon);
  return rest && std::ranges::none_of(*rest, is_blank);
}

/// After an error in a schedule, FreeBSD reads the rest of the line as a new one. The rest of
/// `1, 2 1 2 * * a` is `2 1 2 * * a`, which has no command. That of `0 1 * Janu * a` is no job.
bool remains_may_end_before_command(std::string_view line, const Dialect& daemon) {
  // Five fields and a user's name.
  constexpr int most_words = 6;
  std::string_view front = trim(line);
  const std::string_view whole = front;
  for (int count = 0; count < most_words && !front.empty(); ++count) {
    const std::size_t begin = front.find_last_of(" \t") + 1;
    const std::string_view word = front.substr(begin);
    const std::string_view after_word = whole.substr(front.size());
    // The daemon starts anew after a blank or a sign, never amid letters and digits.
    const bool may_restart_here = begin > 0 || !consists_of(word, is_alphanumeric);
    // Any end of the word may be a minute or a macro.
    std::string start = "0";
    if (contains(word, '@')) {
      start = word.substr(word.rfind('@'));
    }
    if (may_restart_here && ends_before_command(start.append(after_word), daemon)) {
      return true;
    }
    front = trim(front.substr(0, begin));
  }
  return false;
}

/// On FreeBSD, a system file's line that ends at the user's name takes the next line along, but
/// only once the daemon gets past a schedule.
bool comes_to_swallow_line(const Dialect& daemon, Kind kind, std::string_view old_line,
                           std::string_view new_line) {
  if (kind != Kind::system || !daemon.file.swallows_next_line) {
    return false;
  }
  const bool is_refused = !text_after_schedule(new_line, daemon);
  const bool may_swallow = ends_before_command(new_line, daemon) ||
                           (is_refused && remains_may_end_before_command(new_line, daemon));
  if (!may_swallow) {
    return false;
  }
  const bool swallowed_already = ends_before_command(old_line, daemon) &&
                                 LoadedLine(old_line, daemon, Kind::user).times() != nullptr;
  return !swallowed_already;
}

/// The user's name then reaches to the next blank. No harm is done if only comments stand up to
/// there.
bool loses_line_if_swallowed(std::string_view below) {
  const std::size_t end = below.find('\n', below.find_first_of(" \t"));
  return std::ranges::any_of(split(below.substr(0, end), '\n'), [](std::string_view line) {
    return !trim(line).empty() && !trim(line).starts_with('#');
  });
}

/// The scan reads `0 1 * * 1, backup now` as it may be meant, with a weekday `1, backup`.
/// Supercronic ends the schedule at the blank, and runs `backup now`.
bool changes_command_inside_schedule(const LoadedLine& before, const Dialect& daemon,
                                     std::string_view old_line, std::string_view new_line) {
  if (!before.is_job() || before.times() != nullptr) {
    return false;
  }
  const std::optional<std::string> work = text_after_schedule(old_line, daemon);
  const bool is_misplaced = work && work->size() > before.written_work().size();
  // What is left of a field, such as `* backup`, is no command.
  if (!is_misplaced || !is_letter(work->front())) {
    return false;
  }
  return work != text_after_schedule(new_line, daemon);
}

bool keeps_what_works_on(const Dialect& daemon, Kind kind, std::string_view old_line,
                         std::string_view new_line) {
  const LoadedLine before(old_line, daemon, kind);
  if (before.is_hidden_variable()) {
    return false;
  }
  const bool may_lose_file = bad_line_costs_file(daemon, kind);
  if (may_lose_file && before.costs_file()) {
    return true;  // No job of the file works.
  }
  const LoadedLine after(new_line, daemon, kind);
  if (after.is_hidden_variable() ||
      changes_command_inside_schedule(before, daemon, old_line, new_line)) {
    return false;
  }
  // The daemon may have put up with the line because of the very fault that is mended.
  if (may_lose_file && after.costs_file()) {
    return false;
  }
  const bool only_misread_times_change =
      before.times() == nullptr && trim(new_line).ends_with(before.written_command());
  const bool keeps_command = before.command() == nullptr || only_misread_times_change ||
                             is_same_command(before, after, daemon);
  return keeps_command && keeps_times(before, after) && keeps_variable(before, after, daemon);
}

/// In a system file, `@daily a%b <CR>` is a job of the user `a%b`. The name is odd, but the host
/// may have it, which it cannot if the name has a slash.
bool ends_at_possible_user(std::string_view line, const Dialect& daemon) {
  return is_one_word_job(line, daemon) && !contains(*text_after_schedule(line, daemon), '/');
}

/// A daemon reads each line of a UTF-16 file up to its first NUL, and a job has two words or more.
bool may_hide_job(std::string_view wide_bytes) {
  for (std::size_t begin = 0, end = 0; begin < wide_bytes.size(); begin = end + 1) {
    end = std::min(wide_bytes.find('\n', begin), wide_bytes.size());
    const std::string_view line = Span{begin, end}.of(wide_bytes);
    if (std::ranges::any_of(trim(line.substr(0, line.find('\0'))), is_blank)) {
      return true;
    }
  }
  return false;
}

/// Someone has stated the kind, or a path stands where a user's name would have to.
bool is_kind_known(const Scan& scan) {
  const Entry& entry = scan.entry();
  const bool begins_with_path = scan.kind == Kind::user && entry.type == Entry::Type::job &&
                                entry.job.command.of(scan.text).starts_with('/');
  return scan.settings.kind || scan.settings.installation != nullptr || begins_with_path;
}

bool any_joins_lines(const Dialects& daemons) {
  return std::ranges::any_of(daemons,
                             [](const Dialect* daemon) { return daemon->file.joins_lines; });
}

}  // namespace

bool DaemonReview::accept(const Fix& fix) {
  if (daemons_.empty()) {
    daemons_ = possible_daemons(scan_);
  }
  switch (reach_of(scan_, fix)) {
    case FixReach::encoding:
      return is_reencoding_harmless();
    case FixReach::line_endings:
      return !joins_lines(fix) && !completes_bad_last_line(fix) && !leaves_job_without_command();
    case FixReach::entry:
      return accept_entry_fix(fix);
    case FixReach::other:
      break;
  }
  return false;
}

std::vector<DaemonReview::Reader> DaemonReview::possible_readers() const {
  const bool is_kind_certain = is_kind_known(scan_);
  std::vector<Reader> readers;
  for (const Dialect* daemon : daemons_) {
    if (!daemon->file.user_column) {
      readers.push_back({daemon, Kind::user});
    } else if (is_kind_certain) {
      readers.push_back({daemon, scan_.kind});
    } else {
      readers.push_back({daemon, Kind::user});
      readers.push_back({daemon, Kind::system});
    }
  }
  return readers;
}

bool DaemonReview::is_reencoding_harmless() const {
  if (scan_.source.encoding != Encoding::utf8_marked) {
    return !may_hide_job(encode(scan_.source));
  }
  // The mark spoils the first line, and so may have kept a variable from jobs that work.
  const std::string line(LineSplitter(scan_.text).line_from(0).content.of(scan_.text));
  return line.size() <= longest_reviewed_line &&
         keeps_what_works(encode({line, Encoding::utf8_marked, true}), line);
}

/// Whether a line feed comes to stand after a backslash, on a daemon that then joins two lines.
bool DaemonReview::joins_lines(const Fix& fix) const {
  const std::string_view text = scan_.source.text;
  const auto follows_backslash = [&](const Edit& edit) {
    const bool is_after_one = text.substr(0, edit.span.begin).ends_with('\\');
    return is_after_one || contains(edit.replacement, "\\\n");
  };
  return any_joins_lines(daemons_) && std::ranges::any_of(fix.edits, follows_backslash);
}

/// OpenBSD passes over a last line that has no newline. With one, a fault there costs the file.
bool DaemonReview::completes_bad_last_line(const Fix& fix) const {
  const std::size_t last_newline = scan_.text.rfind('\n');
  if (last_newline == std::string_view::npos || fix.edits.back().span.end < scan_.text.size()) {
    return false;
  }
  const std::string_view line = scan_.text.substr(last_newline + 1);
  return std::ranges::any_of(possible_readers(), [&](const Reader& reader) {
    const auto [daemon, kind] = reader;
    if (daemon->file.unterminated_job != Cost::line || !bad_line_costs_file(*daemon, kind)) {
      return false;
    }
    return line.size() > longest_reviewed_line ||
           !LoadedLine(line, *daemon, kind).is_surely_taken();
  });
}

/// In `@daily <CR>` the carriage return is the command. Without it, the line may cost the file.
bool DaemonReview::leaves_job_without_command() const {
  const std::vector<Reader> readers = possible_readers();
  for (const std::string_view line : split(scan_.text, '\n')) {
    if (!line.ends_with(" \r") && !line.ends_with("\t\r")) {
      continue;
    }
    for (const auto [daemon, kind] : readers) {
      const bool may_lose_file = bad_line_costs_file(*daemon, kind) && !daemon->file.strips_return;
      if (!may_lose_file) {
        continue;
      }
      const std::string_view fixed = line.substr(0, line.size() - 1);
      if (kind == Kind::system && ends_at_possible_user(fixed, *daemon)) {
        return true;
      }
      if (!costs_file_as_job(line, *daemon, kind) && costs_file_as_job(fixed, *daemon, kind)) {
        return true;
      }
    }
  }
  return false;
}

bool DaemonReview::accept_entry_fix(const Fix& fix) {
  const Span line = scan_.entry().line.content;
  const std::string_view above = scan_.text.substr(0, line.begin);
  const bool may_continue_line_above =
      (above.ends_with("\\\n") || above.ends_with("\\\r\n")) && any_joins_lines(daemons_);
  if (line.size() > longest_reviewed_line || may_continue_line_above) {
    return false;
  }
  const std::string fixed = apply_edits(scan_.text, line, fix.edits);
  return keeps_what_works(std::string(line.of(scan_.text)), fixed) &&
         accept_with_earlier_fixes(fix);
}

bool DaemonReview::accept_with_earlier_fixes(const Fix& fix) {
  const Span line = scan_.entry().line.content;
  if (accepted_edits_.empty() || accepted_edits_.front().span.begin < line.begin) {
    accepted_edits_ = fix.edits;
    return true;
  }
  const auto touches_earlier = [&](const Edit& edit) {
    return std::ranges::any_of(accepted_edits_, [&](const Edit& earlier) {
      return edit.span.begin <= earlier.span.end && earlier.span.begin <= edit.span.end;
    });
  };
  // Such a fix waits for the fixer's next round, and is reviewed again there.
  if (std::ranges::any_of(fix.edits, touches_earlier)) {
    return true;
  }
  std::vector<Edit> all;
  std::ranges::merge(
      accepted_edits_, fix.edits, std::back_inserter(all),
      [](const Edit& left, const Edit& right) { return left.span.begin < right.span.begin; });
  if (!keeps_what_works(std::string(line.of(scan_.text)), apply_edits(scan_.text, line, all))) {
    return false;
  }
  accepted_edits_ = std::move(all);
  return true;
}

bool DaemonReview::keeps_what_works(std::string before, std::string after) const {
  if (scan_.entry().job_layout.stands_alone) {
    // A lone schedule is tried as the schedule of some job.
    before += " /job";
    after += " /job";
  }
  const std::string_view below = scan_.text.substr(scan_.entry().line.ending.end);
  const bool is_known_system_file = scan_.kind == Kind::system && !scan_.is_kind_guessed;
  return std::ranges::all_of(possible_readers(), [&](const Reader& reader) {
    const auto [daemon, kind] = reader;
    if (comes_to_swallow_line(*daemon, kind, before, after) && loses_line_if_swallowed(below)) {
      // `0 1 * * Tue backup` cannot be a working system job, so it marks a user's file.
      return !is_known_system_file && is_one_word_job(after, *daemon);
    }
    return keeps_what_works_on(*daemon, kind, before, after);
  });
}

}  // namespace cronlint
